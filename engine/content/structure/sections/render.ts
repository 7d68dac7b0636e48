import type { Token } from 'markdown-it'
import { balance } from '../../../formats/html/balance.js'
import { changed, renderInline, renderTokens } from '../../../formats/markdown/markdown.js'
import type { Item } from '../../recipe.js'
import { inlineOf } from '../outline/line-tests.js'
import { chunksOf, type Unit } from '../tokens/units.js'

/** A checkbox, or a bullet that Markdown does not know. */
const MARK = /^(?:\[[ xX]?\]\s+|[•·▢☐◦▪]\s*)/

const hasRawHtml = (tokens: Token[]): boolean =>
  tokens.some(
    (token) => token.type.startsWith('html_') || (token.children && hasRawHtml(token.children)),
  )

const balanced = (html: string, units: Unit[]): string =>
  units.some(({ tokens }) => hasRawHtml(tokens)) ? balance(html) : html

export const tokensHtml = (tokens: Token[]): string =>
  hasRawHtml(tokens) ? balance(renderTokens(tokens)) : renderTokens(tokens)

function linesHtml(lines: Pick<Unit, 'tokens' | 'lineBreak'>[], keepBreaks = false): string {
  const html = lines.map(({ tokens, lineBreak }, index) => {
    const hard = keepBreaks || lineBreak?.type === 'hardbreak'
    return (index === 0 ? '' : hard ? '<br>\n' : '\n') + renderInline(tokens)
  })
  return html.join('')
}

function chunkHtml(chunk: [Unit, ...Unit[]], keepBreaks: boolean): string {
  const [{ type, tokens, parent, number = 1 }] = chunk
  const { tag } = parent
  if (type === 'heading') return `<${tag}>${renderInline(tokens)}</${tag}>\n`
  if (type === 'line') return `<p>${linesHtml(chunk, keepBreaks)}</p>\n`
  if (type !== 'item') return renderTokens(tokens)
  const items = chunk.map((item) => `<li>${renderTokens(item.tokens)}</li>\n`).join('')
  return `<${tag}${number === 1 ? '' : ` start="${number}"`}>\n${items}</${tag}>\n`
}

/** Units as Markdown would show them. `keepBreaks` keeps each line on a line of its own. */
export function proseHtml(units: Unit[], keepBreaks = false): string {
  const html = chunksOf(units).map((chunk) => chunkHtml(chunk, keepBreaks))
  return balanced(html.join(''), units)
}

function unmarked(tokens: Token[]): Token[] {
  const at = tokens[0]?.type === 'paragraph_open' ? 1 : 0
  const first = tokens[at]
  if (!first || (first.type !== 'inline' && first.type !== 'text')) return tokens
  if (!MARK.test(first.content)) return tokens
  const content = first.content.replace(MARK, '')
  const children = first.children && unmarked(first.children)
  return tokens.map((token) => (token === first ? changed(first, { content, children }) : token))
}

/** One item from a list's item, a heading, or lines that belong together. */
export function itemOf([first, ...rest]: [Unit, ...Unit[]]): Item {
  const inline = inlineOf(first)
  const html = inline
    ? linesHtml([{ tokens: unmarked(inline) }, ...rest])
    : renderTokens(unmarked(first.tokens))
  const text = [first.text.replace(MARK, ''), ...rest.map((line) => line.text)].join(' ')
  return { html: balanced(html, [first, ...rest]).trim(), text: text.trim() }
}
