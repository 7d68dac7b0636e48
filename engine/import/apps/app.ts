import type { Found } from '../read/found.js'
import type { Data } from '../read/values.js'
import type { Beside } from '../unpack/zip.js'

/** The reader of one app's JSON. */
export interface App {
  name: string
  /** Whether this is one of the app's recipes. `file` is the path that it came from. */
  matches(data: Data, file: string): boolean
  read(data: Data, beside: Beside): Found | Promise<Found>
}

const ENDINGS = ['webp', 'jpg', 'jpeg', 'png', 'gif', 'avif', 'heic']

/** The first picture that has one of these names, with any ending. */
export async function photoBeside(beside: Beside, ...names: string[]): Promise<Buffer[]> {
  for (const path of names.flatMap((name) => ENDINGS.map((ending) => `${name}.${ending}`))) {
    const bytes =
      (await beside(path)) ?? (await beside(path.replace(/\w+$/, (it) => it.toUpperCase())))
    if (bytes) return [bytes]
  }
  return []
}
