import { open } from 'node:fs/promises'
import { TextDecoder } from 'node:util'
import { codeOf, siteError } from '../../../common/problems.js'

/** The first piece is large, to tell the encoding by. Small ones are cheaper to collect. */
const HEAD_BYTES = 1 << 20
const CHUNK_BYTES = 1 << 15
// eslint-disable-next-line no-control-regex -- XML forbids these, and WordPress exports them anyway.
const CONTROLS = /[\0-\x08\x0b\x0c\x0e-\x1f]/g

function isUtf8(head: Buffer): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(head, { stream: true })
    return true
  } catch {
    return false
  }
}

function encodingOf(head: Buffer): string {
  const start = head.toString('hex', 0, 3)
  if (/^(fffe|(?!00)..00)/.test(start)) return 'utf-16le'
  if (/^(feff|00(?!00))/.test(start)) return 'utf-16be'
  const text = head.toString('latin1')
  const declared = /<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(text)?.[1] ?? 'utf-8'
  // An editor that saves a file as UTF-8 leaves the declaration as it was.
  const isSavedAsUtf8 = start === 'efbbbf' || (/[\x80-\xff]/.test(text) && isUtf8(head))
  return isSavedAsUtf8 || /^utf-?(8|16)/i.test(declared) ? 'utf-8' : declared
}

function decoderFor(file: string, head: Buffer): TextDecoder {
  if (/^(504b0304|1f8b)/.test(head.toString('hex', 0, 4))) {
    throw siteError(file, 'This is a compressed file. Unpack it, and give the .xml file inside.')
  }
  const encoding = encodingOf(head)
  try {
    return new TextDecoder(encoding)
  } catch {
    throw siteError(file, `The encoding "${encoding}" is not known. Save the file as UTF-8.`, 1)
  }
}

/** The text of an export in pieces, from `<rss` on. Plugins print their warnings before that. */
export async function* exportText(file: string): AsyncGenerator<string> {
  const handle = await open(file).catch((error: unknown) => {
    const why =
      codeOf(error) === 'ENOENT'
        ? 'There is no such file'
        : `This cannot be opened (${codeOf(error)})`
    throw siteError(file, `${why}. Give the .xml file from Tools > Export in WordPress.`)
  })
  try {
    if (!(await handle.stat()).isFile()) {
      throw siteError(file, 'This is no file. Give the .xml file from Tools > Export in WordPress.')
    }
    let decoder: TextDecoder | undefined
    for (;;) {
      const buffer = Buffer.alloc(decoder ? CHUNK_BYTES : HEAD_BYTES)
      const bytes = buffer.subarray(0, (await handle.read(buffer)).bytesRead)
      if (bytes.length === 0) return
      const isFirst = !decoder
      decoder ??= decoderFor(file, bytes)
      const text = decoder.decode(bytes, { stream: true }).replace(CONTROLS, '')
      yield isFirst ? text.slice(Math.max(0, text.search(/<rss\s/))) : text
    }
  } finally {
    await handle.close()
  }
}
