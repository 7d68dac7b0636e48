import { isUtf8 } from 'node:buffer'
import { lineAt, type Report } from '../common/report.js'
import { readCodePage, type Reading, WESTERN } from './code-pages.js'
import { LIMITS } from './limits.js'

/** Null for a file that is in a code page. */
export function unicodeOf(bytes: Uint8Array): string | null {
  const [first, second] = bytes
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  if (first && second === 0) return 'utf-16le'
  if (first === 0 && second) return 'utf-16be'
  return isUtf8(bytes) ? 'utf-8' : null
}

function read(bytes: Uint8Array, language: string): Pick<Reading, 'text'> & Partial<Reading> {
  const unicode = unicodeOf(bytes)
  const text = new TextDecoder(unicode ?? 'utf-8').decode(bytes)
  if (unicode) return { text }
  // One stray byte must not garble every other letter of a UTF-8 file.
  const letters = text.match(/\P{ASCII}/gu) ?? []
  const damaged = letters.filter((letter) => letter === '\ufffd').length / letters.length
  const legacy = readCodePage(bytes, language)
  // Much of a Chinese or Japanese code page is valid UTF-8 by chance.
  const isChance = damaged > 0.2 && legacy.encoding !== WESTERN && legacy.doubt < 0
  return damaged > 0.5 || isChance ? legacy : { text }
}

/**
 * A file's text, with `\n` line ends and no byte-order mark. Null if it is not text, or too big.
 * `language` chooses the code page of a file that is not Unicode.
 */
export function decode(
  bytes: Uint8Array,
  report: Report,
  { language = 'en', maxBytes = LIMITS.fileBytes } = {},
): string | null {
  if (bytes.length > maxBytes) {
    const limit = `${maxBytes / 1e6} MB`
    report.error(
      1,
      `This file is over the limit of ${limit}. Split it, or save its pictures as files of their own.`,
    )
    return null
  }
  const { text: decoded, encoding, doubt = -1 } = read(bytes, language)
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
  if (doubt >= 0) {
    report.warn(
      decoded.slice(0, doubt).split(/\r{1,3}\n|\r|\n/).length,
      `This file is not saved as UTF-8. It was read as ${encoding}, going by the site's language (${language}), ` +
        'and some letters look wrong. Save it again with the encoding UTF-8, or correct "language" in site.yml.',
    )
  } else if (text.includes('\ufffd')) {
    report.warn(
      lineAt(text, text.indexOf('\ufffd')),
      'A letter here is damaged and shows as \ufffd. Type it again, and save the file as UTF-8.',
    )
  }
  return text.normalize('NFC')
}
