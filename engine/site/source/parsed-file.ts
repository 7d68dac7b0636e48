import { memoizeWeakly } from '../../common/memoize.js'
import type { Problem } from '../../common/problems.js'
import type { Body, Entry, ReadResult } from '../../content/entry.js'
import { readEntry } from '../../content/read-entry.js'
import type { Settings } from '../../settings/settings.js'
import type { PluginReads, Syntax } from './syntax.js'

export interface SourceFile {
  file: string
  hash: string
  bytes: Uint8Array
}

/**
 * A file's entry and body, as JSON in memory that all threads share. That is a fraction of the size
 * of the objects, and a body is decoded only for as long as its page takes.
 */
export interface ParsedFile {
  file: string
  /** Of the Markdown that it was made from. */
  hash: string
  head: Uint8Array
  body: Uint8Array
}

interface Head {
  entry: Entry | null
  problems: Problem[]
  reads?: PluginReads
}

/** Copies texts into one shared buffer, and gives a view of each. */
function share(pieces: string[]): Uint8Array[] {
  const sizes = pieces.map((piece) => Buffer.byteLength(piece))
  const all = Buffer.from(new SharedArrayBuffer(sizes.reduce((sum, size) => sum + size, 0)))
  let at = 0
  return pieces.map((piece, index) => {
    all.write(piece, at)
    return all.subarray(at, (at += sizes[index] ?? 0))
  })
}

export function parseFiles(
  sources: SourceFile[],
  settings: Settings,
  syntax: Syntax,
): ParsedFile[] {
  const views = share(
    sources.flatMap(({ file, bytes }) => {
      const { value, reads } = syntax.apply<ReadResult>(
        () => readEntry(file, bytes, settings),
        (message) => ({ parsed: null, problems: [{ level: 'error', file, message }] }),
      )
      const { parsed, problems } = value
      const head: Head = { entry: parsed?.entry ?? null, problems, reads }
      return [JSON.stringify(head), JSON.stringify(parsed?.body ?? null)]
    }),
  )
  const view = (index: number): Uint8Array => views[index] ?? new Uint8Array()
  return sources.map(({ file, hash }, n) => ({
    file,
    hash,
    head: view(2 * n),
    body: view(2 * n + 1),
  }))
}

const text = ({ buffer, byteOffset, byteLength }: Uint8Array): string =>
  Buffer.from(buffer, byteOffset, byteLength).toString()

export const headOf = memoizeWeakly((parsed: ParsedFile): Head => JSON.parse(text(parsed.head)))

export const bodyOf = (parsed: ParsedFile): Body => JSON.parse(text(parsed.body))

/** Whether all that plugins read for a file is still the same. */
export function isCurrent(parsed: ParsedFile, syntax: Syntax): boolean {
  const { reads } = headOf(parsed)
  return !reads || syntax.isCurrent(reads)
}
