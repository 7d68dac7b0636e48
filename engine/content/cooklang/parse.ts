import { lineAt, type Report } from '../../common/report.js'
import { type Part, partsOf } from './parts.js'

export type Paragraph = { line: number } & (
  { type: 'step'; parts: Part[] } | { type: 'note' | 'section'; text: string }
)

export interface Cooklang {
  paragraphs: Paragraph[]
  /** The lines that start with `>>`. */
  metadata: { key: string; value: string; line: number }[]
}

/** Three dashes are text, unless they open a line that has more on it. So is the range 10--15. */
const COMMENT =
  /\\.|\bhttps?:\/\/\S+|\d--(?=\d)|(\[-[^]*?(?:-\]|(?![^]))|^-{3,}[ \t]*[^\s-].*|(?<!-)--(?!-).*)/gm
/** Stands for a comment, so that a line with nothing else on it does not end a step. */
const GAP = '\0'

/** The text without its comments, and with every line in its place. */
function withGaps(source: string, onUnclosed: (line: number) => void): string {
  return source.replace(COMMENT, (all, comment: string | undefined, offset: number) => {
    if (comment === undefined) return all
    if (comment.startsWith('[-') && !comment.endsWith('-]')) onUnclosed(lineAt(source, offset))
    return comment.replace(/.+|^$/gm, GAP)
  })
}

/** Front matter is found only at the top of a file, so the comments above it are taken out. */
export function withoutLeadingComments(source: string): string {
  const above = source.slice(0, Math.max(0, source.search(/^---[ \t]*$/m)))
  let isClosed = true
  const rest = withGaps(above, () => (isClosed = false)).replaceAll(GAP, '')
  return rest.trim() || !isClosed ? source : rest + source.slice(above.length)
}

function sectionName(line: string): string {
  let end = line.length
  while (line[end - 1] === '=') end--
  return line
    .slice(0, end)
    .replace(/^(=+|#+ )/, '')
    .trim()
}

/** Reads Cooklang (cooklang.org) that has no front matter. `firstLine` is where it starts in its file. */
export function parseCooklang(source: string, firstLine: number, report: Report): Cooklang {
  const lines = withGaps(source, (line) =>
    report.warn(
      firstLine + line - 1,
      'The comment that starts with [- never ends, so the rest is left out. Close it with -]',
    ),
  ).split('\n')
  const metadata: Cooklang['metadata'] = []
  const found: { type: Paragraph['type']; lines: string[]; line: number }[] = []
  let open: (typeof found)[number] | undefined
  for (const [index, written] of lines.entries()) {
    const line = firstLine + index
    const text = written.replaceAll(GAP, '').trimStart()
    const [, key, value = ''] = /^>>([^:]+):(.*)/.exec(text) ?? []
    if (!text && written.includes(GAP)) continue
    if (key) metadata.push({ key: key.trim(), value: value.trim(), line })
    if (key || !text || text.trim() === '>') open = undefined
    else if (/^(=|#{1,6} )/.test(text)) {
      found.push({ type: 'section', lines: [sectionName(text.trim())], line })
      open = undefined
    } else {
      const isNote = text.startsWith('>')
      if (!open || (isNote && open.type === 'step')) {
        found.push((open = { type: isNote ? 'note' : 'step', lines: [], line }))
      }
      open.lines.push(text.replace(/^>+ */, ''))
    }
  }
  const paragraphs = found.map(({ type, lines, line }): Paragraph => {
    // A backslash at the end of a line keeps the line break.
    const joined = lines.map((each) => each + (each.endsWith('\\') ? '\n' : ' ')).join('')
    const text = joined.replace(/\\\n$/, '').trim()
    return type === 'step' ? { type, parts: partsOf(text), line } : { type, text, line }
  })
  return { paragraphs, metadata }
}
