import { hash } from 'node:crypto'

/** A short content hash that is safe in file names, also where the file system ignores case. */
export function shortHash(content: string | Uint8Array): string {
  return hash('sha1', content).slice(0, 16)
}
