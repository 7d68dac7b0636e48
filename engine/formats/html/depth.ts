import type { Token } from 'markdown-it'
import { lineAt } from '../../common/report.js'
import { MARKDOWN_DEPTH } from '../markdown/nesting.js'
import { HTML_DEPTH, parseHtml } from './parse.js'

const DEEP_MARKDOWN =
  'Lists or quotes here are nested too deep, so the innermost are shown as plain text. ' +
  'Check the indentation, and the marks at the start of the line.'
const DEEP_HTML =
  `Tags here are nested more than ${HTML_DEPTH} deep, so the innermost are left out and only ` +
  'their text is shown. Close the tags above, or remove some.'

/** The line on which the first tag is left out. `raw` gives the line of each piece of HTML. */
function deepHtmlLine(raw: Map<Token, number>): number | undefined {
  const html = [...raw.keys()].map(({ content }) => content).join('')
  if (html.split('<', HTML_DEPTH).length < HTML_DEPTH) return undefined
  let first = Infinity
  parseHtml(html, { scriptingEnabled: false, onTooDeep: (at) => (first = Math.min(first, at)) })
  for (const [{ content }, line] of raw) {
    if (first < content.length) return line + lineAt(content, first) - 1
    first -= content.length
  }
  return undefined
}

/** Says where nesting first passes what Markdown or HTML is read to. */
export function warnOfDepth(
  tokens: Token[],
  raw: Map<Token, number>,
  warn: (lineIndex: number, message: string) => void,
): void {
  const block = tokens.find(({ type, level }) => type === 'inline' && level > MARKDOWN_DEPTH)
  if (block) warn(block.map?.[0] ?? 0, DEEP_MARKDOWN)
  const line = deepHtmlLine(raw)
  if (line !== undefined) warn(line, DEEP_HTML)
}
