import { siteError } from '../../common/problems.js'

export const LIMITS = {
  files: 50_000,
  fileBytes: 100e6,
  bytes: 20e9,
  /** Text packs to about a tenth, and photos not at all. */
  ratio: 50,
  /** What an archive may unpack to, however small it is. */
  leastBytes: 200e6,
  depth: 4,
}

export const TOO_LARGE = `It is over the limit of ${LIMITS.fileBytes / 1e6} MB for one file.`

/** Counts what an export unpacks to, and refuses the whole of it once that is too much. */
export class Budget {
  private files = 0
  private bytes = 0
  private readonly maxBytes: number

  constructor(
    private readonly name: string,
    packedBytes: number,
  ) {
    this.maxBytes = Math.min(LIMITS.bytes, Math.max(LIMITS.leastBytes, packedBytes * LIMITS.ratio))
  }

  private refuse(what: string): never {
    throw siteError(this.name, `${what} Export the recipes again, in smaller parts.`)
  }

  addFiles(count: number): void {
    this.files += count
    if (this.files <= LIMITS.files) return
    this.refuse(`This holds more than ${LIMITS.files.toLocaleString('en')} files, the limit.`)
  }

  addBytes(count: number): void {
    this.bytes += count
    if (this.bytes <= this.maxBytes) return
    const limit = Math.round(this.maxBytes / 1e6).toLocaleString('en')
    this.refuse(`This unpacks to more than ${limit} MB, the limit for an export of its size.`)
  }
}
