import MarkdownIt, { type StateBlock, type StateInline, type Token } from 'markdown-it'
import { amountMarks } from './amount-marks.js'
import { type Context, createEnv } from './context.js'
import { dialects } from './dialects/dialects.js'
import { linkSyntax } from './link-syntax.js'
import { limitNesting } from './nesting.js'
import { startsHtml } from './starts-html.js'

const donor = new MarkdownIt().block.ruler
donor.enableOnly('html_block')
const [htmlBlock] = donor.getRules('')

function closedHtmlBlock(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const at = (state.bMarks[start] ?? 0) + (state.tShift[start] ?? 0)
  if (state.src[at] !== '<' || !startsHtml(state, at)) return false
  return htmlBlock?.(state, start, end, silent) ?? false
}

/** Between digits a star multiplies, so two of them (9*13 or 8*8) start no italics. */
function times(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state
  if (src[pos] !== '*' || pos === 0 || !/^\d\*\d$/.test(src.slice(pos - 1, pos + 2))) return false
  if (!silent) state.pending += '*'
  state.pos++
  return true
}

export type Parser = InstanceType<typeof MarkdownIt>

/** A parser with the built-in syntax. */
export function createParser(): Parser {
  const parser = new MarkdownIt({ html: true }).use(linkSyntax).use(limitNesting).use(dialects)
  parser.use(amountMarks)
  parser.block.ruler.at('html_block', closedHtmlBlock, {
    alt: ['paragraph', 'reference', 'blockquote'],
  })
  parser.inline.ruler.before('emphasis', 'times', times)
  return parser
}

let markdown = createParser()

/** Has the functions below use a site's own parser while `run` runs. */
export function withParser<T>(parser: Parser, run: () => T): T {
  const outer = markdown
  markdown = parser
  try {
    return run()
  } finally {
    markdown = outer
  }
}

export const parseMarkdown = (text: string, context: Context = {}): Token[] =>
  markdown.parse(text, createEnv(context))

export const parseInline = (text: string, context: Context = {}): Token[] =>
  markdown.parseInline(text, createEnv(context))

export const renderTokens = (tokens: Token[]): string =>
  markdown.renderer.render(tokens, markdown.options, {})

export const renderInline = (tokens: Token[]): string =>
  markdown.renderer.renderInline(tokens, markdown.options, {})

export const createToken = (type: string, tag: string, nesting: Token['nesting']): Token =>
  new MarkdownIt.Token(type, tag, nesting)

/** A copy of a token with some of it changed. */
export const changed = (token: Token, changes: Partial<Token>): Token =>
  Object.assign(createToken(token.type, token.tag, token.nesting), token, changes)

export const decodeEntities = (text: string): string =>
  text.replace(/&#?\w+;/g, (entity) => markdown.utils.unescapeAll(entity))
