import type { Report } from '../../common/report.js'
import { decode, unicodeOf } from '../../formats/decode.js'

const CHARSET = /charset\s?=\s?["']?([\w.:-]+)/i
const DECLARED =
  /<meta\s[^<>]{0,200}?charset\s?=\s?["']?([\w.:-]+)|<\?xml[^<>]{0,50}encoding=["']([\w.:-]+)/i

function decodeAs(bytes: Buffer, encoding = ''): string | undefined {
  try {
    const decoder = new TextDecoder(encoding)
    if (decoder.encoding.startsWith('utf-')) return undefined
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    return undefined
  }
}

/**
 * A page's text. Valid Unicode counts before what is declared, since an editor that saves a page
 * leaves its declaration as it was. `type` is the Content-Type that it came with.
 */
export function decodePage(bytes: Buffer, report: Report, language: string, type = ''): string {
  const head = bytes.toString('latin1', 0, 65536)
  const [, meta, xml] = DECLARED.exec(head) ?? []
  const declared = CHARSET.exec(type)?.[1] ?? meta ?? xml
  // ISO-2022-JP is made of ASCII and escapes, so it is valid UTF-8 too.
  const unicode = /2022/.test(declared ?? '') && bytes.includes(0x1b) ? null : unicodeOf(bytes)
  if (unicode) return new TextDecoder(unicode).decode(bytes)
  const own = /<html\s[^<>]{0,200}?lang=["']?([\w-]+)/i.exec(head)?.[1] ?? language
  const guessed = () => decode(bytes, report, { language: own, maxBytes: Infinity })
  return decodeAs(bytes, declared) ?? decodeAs(bytes, meta) ?? guessed() ?? bytes.toString()
}
