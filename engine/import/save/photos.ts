import { shortHash } from '../../common/hash.js'
import { fetchFile, PICTURE_LIMITS, type Rules } from '../fetch.js'
import type { Found } from '../read/found.js'
import type { ImportRecord, Outcome } from '../record.js'

/** A picture's first bytes, by the ending that it gets. SVG is none, since it can hold scripts. */
const KINDS = Object.entries({
  jpg: /^\xff\xd8\xff/,
  png: /^\x89PNG/,
  gif: /^GIF8/,
  webp: /^RIFF.{4}WEBP/s,
  avif: /^.{4}ftyp(avi[fs]|.{8,24}avif)/s,
  heic: /^.{4}ftyp(hei[cxms]|hev[cx]|m[is]f1)/s,
})

export interface SaveOptions {
  dryRun: boolean
  download: boolean
  /** Whether what the author has deleted is written again. */
  restores?: boolean
  refuses?: Rules['refuses']
}

/** Brings recipes' photos into content/uploads/. One that several recipes have is kept once. */
export class Photos {
  constructor(
    private readonly record: ImportRecord,
    private readonly options: SaveOptions,
    private readonly files: Map<string, Outcome>,
  ) {}

  /** The address of a photo that an import has written. Empty if the author has removed it. */
  private known(source: string): string | undefined {
    if (this.options.restores) this.record.forgetIfGone(source)
    const file = this.record.get(source)?.file
    if (!file) return undefined
    if (!this.files.has(file)) this.files.set(file, this.record.has(file) ? 'same' : 'gone')
    return this.files.get(file) === 'gone' ? '' : encodeURI(file.slice('content'.length))
  }

  /** Undefined for what is no picture. */
  private keep(bytes: Buffer, slug: string, source = `photo ${shortHash(bytes)}`) {
    const ending = KINDS.find(([, start]) => start.test(bytes.toString('latin1', 0, 40)))?.[0]
    if (ending && !this.record.get(source)) {
      const usual = `content/uploads/${slug}.${ending}`
      const isTaken = this.record.has(usual) || this.files.has(usual)
      const free = isTaken ? usual.replace(/(?=\.\w+$)/, `-${shortHash(bytes).slice(0, 8)}`) : usual
      const { file, outcome } = this.record.put(source, { file: free }, bytes)
      this.files.set(file, outcome)
    }
    return this.known(source)
  }

  private async download(url: string, slug: string, note: (message: string) => void) {
    const { download, dryRun, refuses } = this.options
    const known = this.known(`photo ${url}`)
    if (known !== undefined || !download || dryRun) return known
    const fetched = await fetchFile(new URL(url), { ...PICTURE_LIMITS, site: 'its site', refuses })
    const kept = 'bytes' in fetched ? this.keep(fetched.bytes, slug, `photo ${url}`) : undefined
    const why = 'why' in fetched ? fetched.why : 'it is no picture'
    if (kept === undefined) note(`The photo of these was not downloaded: ${why}.`)
    return kept
  }

  /** The addresses of a recipe's photos, in their order, and of the main one. */
  async save(
    { photos, photoUrl }: Found,
    slug: string,
    note: (message: string) => void,
  ): Promise<{ all: (string | undefined)[]; main?: string }> {
    const fetched = photoUrl ? await this.download(photoUrl, slug, note) : undefined
    const all = photos.map((bytes) => this.keep(bytes, slug))
    if (all.includes(undefined))
      note('A photo of these is damaged or is no picture, and was left out.')
    const main = fetched ?? all.find(Boolean)
    if (main === undefined && photoUrl && !this.options.download) {
      note(
        'The photos of these are still on other sites. To fetch them, run this again with --download.',
      )
    }
    return { all, main: main ?? (this.options.download && !this.options.dryRun ? '' : photoUrl) }
  }
}
