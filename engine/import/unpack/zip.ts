import { isUtf8 } from 'node:buffer'
import { posix } from 'node:path'
import { crc32 } from 'node:zlib'
import yauzl, { type Entry, type ZipFile } from 'yauzl'
import { SiteError } from '../../common/problems.js'
import { type Budget, LIMITS, TOO_LARGE } from './limits.js'

/** Reads a file by its path from another's folder. Undefined if there is none. */
export type Beside = (path: string) => Promise<Buffer | undefined>

const OPTIONS = { autoClose: false, decodeStrings: false }

export const DAMAGED = 'It is damaged or cut short. Export it again.'

export const isZip = (head: Buffer): boolean => /^504b0(304|506)/.test(head.toString('hex', 0, 4))

const openZip = (source: string | Buffer): Promise<ZipFile> =>
  typeof source === 'string'
    ? yauzl.openPromise(source, OPTIONS)
    : yauzl.fromBufferPromise(source, OPTIONS)

/** macOS writes names in UTF-8 without saying so. */
function nameOf({ generalPurposeBitFlag: flags, fileNameRaw: raw, extraFields }: Entry): string {
  const name = yauzl.getFileNameLowLevel(isUtf8(raw) ? 0x800 : flags, raw, extraFields, false)
  return name.normalize('NFC')
}

async function read(zip: ZipFile, entry: Entry): Promise<Buffer> {
  if (entry.isEncrypted()) throw new Error('It has a password. Unpack it, and give the folder.')
  if (!entry.canDecodeFileData()) {
    throw new Error('It is packed in an unusual way. Unpack it, and give the folder.')
  }
  if (entry.uncompressedSize > LIMITS.fileBytes) throw new Error(TOO_LARGE)
  const chunks: Buffer[] = []
  try {
    // The stream fails as soon as it passes the size that the entry states.
    const stream = await zip.openReadStreamPromise(entry)
    await new Promise((resolve, reject) => {
      stream.on('data', (chunk: Buffer) => chunks.push(chunk))
      stream.on('end', resolve).on('error', reject)
    })
  } catch (cause) {
    throw new Error(DAMAGED, { cause })
  }
  const bytes = Buffer.concat(chunks)
  if (crc32(bytes) !== entry.crc32) throw new Error(DAMAGED)
  return bytes
}

/**
 * The files of an archive, in its order. All are counted before any is unpacked. Their paths only
 * label them: nothing is ever written to one.
 */
export async function* zipFiles(
  source: string | Buffer,
  budget: Budget,
): AsyncGenerator<{ path: string; read(): Promise<Buffer>; beside: Beside }> {
  let zip: ZipFile | undefined
  try {
    const opened = (zip = await openZip(source))
    budget.addFiles(opened.entryCount)
    // An app names each file after its recipe, so two may have one path.
    const entries: [string, Entry][] = []
    for await (const entry of opened.eachEntry()) {
      budget.addBytes(entry.uncompressedSize)
      entries.push([nameOf(entry), entry])
    }
    const byPath = new Map(entries.map(([path, entry]) => [posix.normalize(path), entry]))
    for (const [path, entry] of entries.filter(([path]) => !path.endsWith('/'))) {
      const beside: Beside = async (other) => {
        const found = byPath.get(posix.join(posix.dirname(path), other.normalize('NFC')))
        // A damaged file counts as an empty one, so that its recipe can say so.
        return found && read(opened, found).catch(() => Buffer.alloc(0))
      }
      yield { path, read: () => read(opened, entry), beside }
    }
  } catch (error) {
    throw error instanceof SiteError ? error : new Error(DAMAGED, { cause: error })
  } finally {
    zip?.close()
  }
}
