import { isUtf8 } from 'node:buffer'
import { siteError } from '../common/problems.js'
import { createReport } from '../common/report.js'
import { decode, unicodeOf } from './decode.js'

const LINE_END = /\r{1,3}\n|\r|\n/g

/** A text file that can be changed without touching the lines that stay. */
export interface EditableText {
  /** With `\n` line ends and no byte-order mark. */
  text: string
  /** The file with a new text. Only one in a code page changes its encoding, to UTF-8. */
  bytesWith(text: string): Buffer
}

/** Lines that open and close both texts keep their own ends. The others get the file's first. */
function withLineEnds(text: string, old: string): string {
  const ends = old.match(LINE_END) ?? []
  const [lines, oldLines] = [text.split(LINE_END), old.split(LINE_END)]
  const changed = lines.findIndex((line, at) => line !== oldLines[at])
  const shift = oldLines.length - lines.length
  const lastChanged = lines.findLastIndex((line, at) => line !== oldLines[at + shift])
  const endOf = (at: number): string | undefined =>
    changed < 0 || at <= changed ? ends[at] : at >= lastChanged ? ends[at + shift] : undefined
  return lines
    .map((line, at) => (at === lines.length - 1 ? line : line + (endOf(at) ?? ends[0] ?? '\n')))
    .join('')
}

/** Throws a `SiteError` if saving the file again would lose some of its letters. */
export function editText(file: string, bytes: Uint8Array, language: string): EditableText {
  const report = createReport(file)
  const decoded = decode(bytes, report, { language })
  const encoding = unicodeOf(bytes)
  const [fault] = report.problems
  if (fault && (decoded === null || !isUtf8(bytes)))
    throw siteError(file, fault.message, fault.line)

  // In any code page, these bytes are line ends.
  const codePageEnds = (): string[] => Buffer.from(bytes).toString('latin1').match(LINE_END) ?? []
  const ends = encoding ? [] : codePageEnds().reverse()
  const whole = encoding
    ? new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes)
    : (decoded ?? '').replaceAll('\n', () => ends.pop() ?? '\n')
  const [mark = ''] = /^\ufeff*/.exec(whole) ?? []
  const old = whole.slice(mark.length)
  return {
    text: old.replace(LINE_END, '\n'),
    bytesWith(text) {
      const as = encoding?.startsWith('utf-16') ? 'utf16le' : 'utf8'
      const made = Buffer.from(mark + withLineEnds(text, old), as)
      return encoding === 'utf-16be' ? made.swap16() : made
    },
  }
}
