import { lineAt } from '../../common/report.js'
import { parseMarkdown } from './markdown.js'

/** Remarks that no reader is to see: Obsidian's, Liquid's, Nunjucks's, MDX's, Hugo's and others'. */
const REMARKS: [open: string, close: string][] = [
  ['%%', '%%'],
  [String.raw`\{%-? *comment\b[^%\n]{0,200}%\}`, String.raw`\{%-? *endcomment *-?%\}`],
  [String.raw`\{%-? *#`, String.raw`%\}`],
  [String.raw`\{#(?![^\s#}][^#}\n]{0,200}\})`, String.raw`#\}`],
  [String.raw`\{\{-? ?/\*`, String.raw`\*/ ?-?\}\}`],
  [String.raw`\{ ?/\*`, String.raw`\*/ ?\}`],
  [String.raw`\{\{[<%] *comment *[>%]\}\}`, String.raw`\{\{[<%] */comment *[>%]\}\}`],
  [String.raw`\{::comment\}`, String.raw`\{:/(?:comment)?\}`],
  [String.raw`\{>>`, String.raw`<<\}`],
]
const OPENING = REMARKS.map(([open]) => `(${open})`).join('|')
const ANY_REMARK = new RegExp(OPENING)
/** Escapes, code and HTML comments are passed over. An empty line takes the line breaks of the remarks before it. */
const TOKEN = new RegExp(String.raw`${OPENING}|\\.|\x60+|<!--|\n(?=\n)`, 'g')

/** Makes a function that finds a pattern's next match, and never searches the same text twice. */
function finder(text: string): (pattern: string, from: number) => RegExpExecArray | null {
  const found = new Map<string, RegExpExecArray | null>()
  return (pattern, from) => {
    const known = found.get(pattern)
    if (known === null || (known && known.index >= from)) return known
    const match = Object.assign(new RegExp(pattern, 'g'), { lastIndex: from }).exec(text)
    found.set(pattern, match)
    return match
  }
}

/** Makes a function that says whether a position is in a block of code. Positions must only grow. */
function codeBlocks(text: string): (position: number) => boolean {
  const starts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)]
  const blocks = parseMarkdown(text)
    .filter(({ type }) => type === 'fence' || type === 'code_block')
    .map(({ map }) => (map ?? []).map((line) => starts[line] ?? text.length))
    .reverse()
  return (position) => {
    while ((blocks.at(-1)?.[1] ?? Infinity) <= position) blocks.pop()
    return (blocks.at(-1)?.[0] ?? Infinity) <= position
  }
}

/** The text without its remarks. Later paragraphs keep their line numbers. */
export function withoutRemarks(
  text: string,
  warn: (lineIndex: number, message: string) => void,
): string {
  if (!ANY_REMARK.test(text)) return text
  const [find, isCode] = [finder(text), codeBlocks(text)]
  const endOf = (match: RegExpExecArray | null): number =>
    match ? match.index + match[0].length : text.length
  const tokens = new RegExp(TOKEN)
  let [kept, from, breaks] = ['', 0, 0]

  for (let token; (token = tokens.exec(text));) {
    const { 0: mark, index: start } = token
    if (isCode(start)) continue
    const after = start + mark.length
    const [, close] = REMARKS[token.slice(1).findIndex(Boolean)] ?? []
    if (close) {
      const closing = find(close, after)
      // The other marks also occur in ordinary text.
      if (!closing && !/%%|comment/.test(mark)) continue
      if (!closing)
        warn(
          lineAt(text, start) - 1,
          `The remark that starts with ${mark} never ends, so the rest is left out. Close it, or write \\${mark} to show the marks.`,
        )
      // A remark on lines of its own goes with them, or it would divide a list or a table.
      const end = endOf(closing)
      const indent = /(?:^|\n)([ \t]*)$/.exec(text.slice(Math.max(0, start - 40), start))?.[1]
      const [rest] = (indent !== undefined && /^[ \t]*\n/.exec(text.slice(end, end + 40))) || ['']
      kept += text.slice(from, start - (rest ? (indent?.length ?? 0) : 0))
      tokens.lastIndex = from = end + rest.length
      breaks += lineAt(text.slice(start, from), Infinity) - 1
    } else if (mark === '\n') {
      kept += text.slice(from, start) + '\n'.repeat(breaks)
      from = start
      breaks = 0
    } else if (mark === '<!--') {
      const end = find('-->', after)
      if (end && end.index < endOf(find('<!--', after))) tokens.lastIndex = endOf(end)
    } else if (/^`{1,3}$/.test(mark)) {
      const end = find(`(?<!\`)${mark}(?!\`)`, after)
      if (end && end.index < endOf(find('\n', after))) tokens.lastIndex = endOf(end)
    }
  }
  return kept + text.slice(from)
}

/** The same for text that is not rendered as Markdown, where an HTML comment would show. */
export const withoutAnyRemarks: typeof withoutRemarks = (text, warn) =>
  withoutRemarks(text, warn).replace(/<!--(?:(?!<!--)[^])*?-->/g, '')
