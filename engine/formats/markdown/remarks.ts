import { rewrite } from './rewrite.js'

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
/** Markdown sees no comment where one of its lines starts a list, a box or a footnote. */
const LONG_COMMENT = String.raw`<!--(?:(?!<!--|-->).)*\n(?:(?!<!--)[^])*?-->`
const OPENING = `${REMARKS.map(([open]) => `(${open})`).join('|')}|${LONG_COMMENT}`

/** The text without its remarks. Later paragraphs keep their line numbers. */
export function withoutRemarks(
  text: string,
  warn: (lineIndex: number, message: string) => void,
): string {
  return rewrite(text, OPENING, (match, find, line) => {
    const [mark] = match
    const after = match.index + mark.length
    const [, close] = REMARKS[match.slice(1).findIndex(Boolean)] ?? []
    if (!close) return { end: after, text: /^<!--\s*more\b/.test(mark) ? '<!--more-->' : '<!---->' }
    const closing = find(close, after)
    if (closing) return { end: closing.index + closing[0].length, text: '' }
    // The other marks also occur in ordinary text.
    if (!/%%|comment/.test(mark)) return null
    warn(
      line,
      `The remark that starts with ${mark} never ends, so the rest is left out. Close it, or write \\${mark} to show the marks.`,
    )
    return { end: text.length, text: '' }
  })
}

/** The same for text that is not rendered as Markdown, where an HTML comment would show. */
export const withoutAnyRemarks: typeof withoutRemarks = (text, warn) =>
  withoutRemarks(text, warn).replace(/<!--(?:(?!<!--)[^])*?-->/g, '')
