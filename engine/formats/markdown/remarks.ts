import { lineAt } from '../../common/report.js'

/** Remarks that no reader is to see: Obsidian's, Liquid's, Nunjucks's, MDX's, Hugo's, CriticMarkup's. */
const REMARKS: [open: string, close: string][] = [
  ['%%', '%%'],
  [String.raw`\{%-? *comment *-?%\}`, String.raw`\{%-? *endcomment *-?%\}`],
  [String.raw`\{%-? *#`, String.raw`%\}`],
  [String.raw`\{#(?![\w-]{1,200}[ .\w-]{0,200}\})`, String.raw`#\}`],
  [String.raw`\{\{-? ?/\*`, String.raw`\*/ ?-?\}\}`],
  [String.raw`\{ ?/\*`, String.raw`\*/ ?\}`],
  [String.raw`\{\{[<%] *comment *[>%]\}\}`, String.raw`\{\{[<%] */comment *[>%]\}\}`],
  [String.raw`\{>>`, String.raw`<<\}`],
]
const OPENING = REMARKS.map(([open]) => `(${open})`).join('|')
const ANY_REMARK = new RegExp(OPENING)
/** Escapes and code are passed over. An empty line takes the line breaks of the remarks before it. */
const TOKEN = new RegExp(String.raw`${OPENING}|\\.|\x60+|~{3,}|\n(?=\n)`, 'g')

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

/** The text without its remarks. Later paragraphs keep their line numbers. */
export function withoutRemarks(
  text: string,
  warn: (lineIndex: number, message: string) => void,
): string {
  if (!ANY_REMARK.test(text)) return text
  const find = finder(text)
  const endOf = (match: RegExpExecArray | null): number =>
    match ? match.index + match[0].length : text.length
  const tokens = new RegExp(TOKEN)
  let [kept, from, breaks] = ['', 0, 0]

  for (let token; (token = tokens.exec(text));) {
    const { 0: mark, index: start } = token
    const after = start + mark.length
    const [, close] = REMARKS[token.slice(1).findIndex(Boolean)] ?? []
    const startsLine = /(^|\n)[ \t>]*([-*+] +|\d+[.)] +)?$/.test(
      text.slice(Math.max(0, start - 40), start),
    )
    if (close) {
      const closing = find(close, after)
      if (!closing)
        warn(
          lineAt(text, start) - 1,
          `The remark that starts with ${mark} never ends, so the rest is left out. Close it, or write \\${mark} to show the marks.`,
        )
      // A remark on lines of its own goes with them, or it would divide a list or a table.
      const isWhole = (start === 0 || text[start - 1] === '\n') && text[endOf(closing)] === '\n'
      const end = endOf(closing) + (isWhole ? 1 : 0)
      kept += text.slice(from, start)
      breaks += lineAt(text.slice(start, end), Infinity) - 1
      tokens.lastIndex = from = end
    } else if (mark === '\n') {
      kept += text.slice(from, start) + '\n'.repeat(breaks)
      ;[from, breaks] = [start, 0]
    } else if (
      /^(```|~~~)/.test(mark) &&
      startsLine &&
      endOf(find('`|\n', after)) === endOf(find('\n', after))
    ) {
      tokens.lastIndex = endOf(find(mark, after))
    } else if (mark.startsWith('`')) {
      const end = find(`(?<!\`)${mark}(?!\`)`, after)
      if (end && end.index < endOf(find(String.raw`\n[ \t]*(\n|[-*+#] |\d+[.)] )`, after)))
        tokens.lastIndex = endOf(end)
    }
  }
  return kept + text.slice(from)
}
