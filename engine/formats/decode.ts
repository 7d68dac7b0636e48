import { isUtf8 } from 'node:buffer'
import { lineAt, type Report } from '../common/report.js'
import { LIMITS } from './limits.js'

export function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  if (first && second === 0) return 'utf-16le'
  if (first === 0 && second) return 'utf-16be'
  if (isUtf8(bytes)) return 'utf-8'
  // One stray byte must not garble every other letter of a UTF-8 file.
  const letters = new TextDecoder().decode(bytes).match(/\P{ASCII}/gu) ?? []
  const damaged = letters.filter((letter) => letter === '\ufffd').length
  return damaged * 2 <= letters.length ? 'utf-8' : 'windows-1252'
}

/** A file's text, with `\n` line ends and no byte-order mark. Null if it is not text, or too big. */
export function decode(
  bytes: Uint8Array,
  report: Report,
  maxBytes = LIMITS.fileBytes,
): string | null {
  if (bytes.length > maxBytes) {
    const limit = `${maxBytes / 1e6} MB`
    report.error(
      1,
      `This file is over the limit of ${limit}. Split it, or save its pictures as files of their own.`,
    )
    return null
  }
  const encoding = encodingOf(bytes)
  const decoder = new TextDecoder(encoding)
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses curly quotes.
  const decoded = decoder.decode(bytes, { stream: encoding !== 'utf-8' }) + decoder.decode()
  const text = decoded.replace(/^\ufeff+/, '').replace(/\r{1,3}\n|\r/g, '\n')
  if (text.includes('\0')) {
    report.error(1, 'This is not a plain text file. Save it again as plain text, in UTF-8.')
    return null
  }
  if (text.startsWith('{\\rtf')) {
    report.error(
      1,
      'This is saved as rich text. Save it again as plain text. In TextEdit, choose Format > Make Plain Text.',
    )
    return null
  }
  if (encoding === 'windows-1252') {
    report.warn(
      lineAt(text, text.search(/\P{ASCII}/u)),
      'This file is not saved as UTF-8, so it was read as Western European (Windows-1252) and ' +
        'some letters may be wrong. Save it again with the encoding UTF-8.',
    )
  } else if (text.includes('\ufffd')) {
    report.warn(
      lineAt(text, text.indexOf('\ufffd')),
      'A letter here is damaged and shows as \ufffd. Type it again, and save the file as UTF-8.',
    )
  }
  return text.normalize('NFC')
}
