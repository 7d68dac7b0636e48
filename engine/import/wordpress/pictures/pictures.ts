import { join } from 'node:path'
import { shortHash } from '../../../common/hash.js'
import { isWindowsName } from '../../../formats/windows-names.js'
import { fold } from '../../../site/source/site-files.js'
import type { ImportRecord, Outcome } from '../../record.js'
import { hashOfFile } from '../../site-folder.js'
import type { ExportIndex } from '../wxr/export-index.js'
import { encodePath, webAddress } from '../wxr/old-site.js'
import { downloader } from '../../download.js'
import { hostsOf, type Upload, uploadFinder } from './originals.js'
import { uploadsReader } from './uploads.js'

const AT_ONCE = 4

export interface PictureOptions {
  uploads?: string
  download: boolean
  dryRun: boolean
}

/** A name that every file system takes, and that stays inside its folder. */
function fileFor(name: string): string {
  const names = name.split(/[/\\]/).filter(Boolean).slice(-6)
  const safe = names.map((it) => {
    const short = Buffer.byteLength(it) <= 150 ? it : [...it].slice(-55).join('')
    const plain = short.replace(/[^\p{L}\p{M}\p{N}@._-]|^\.|\.$/gu, '-')
    return isWindowsName(plain) && !/^node_modules(\.|$)/i.test(plain) ? plain : `-${plain}`
  })
  return `content/uploads/${safe.join('/')}`
}

/** Brings the old site's pictures and files into content/uploads/. */
export class Pictures {
  /** The files that posts now refer to. */
  readonly files = new Set<string>()
  /** By name, the address that each of them had, and the path that links to it now have. */
  readonly moved = new Map<string, { from: string; to: string }>()
  /** By name, why a file stays on the old site. Empty if there was nowhere to look. */
  readonly missing = new Map<string, string>()
  private readonly folded = new Set<string>()
  private readonly waiting = new Map<string, Upload>()
  private readonly find
  private readonly read
  private readonly fetch
  private readonly site

  constructor(
    survey: ExportIndex,
    private readonly record: ImportRecord,
    { uploads, download, dryRun }: PictureOptions,
    private readonly count: (outcome: Outcome, file: string) => void,
  ) {
    this.find = uploadFinder(survey)
    this.read = uploads === undefined ? undefined : uploadsReader(uploads)
    this.fetch = download && !dryRun ? downloader(hostsOf(survey)) : undefined
    this.site = survey.home?.hostname.replace(/^www\./, '')
  }

  private sourceOf({ name }: Upload): string {
    return `${this.site} upload ${name}`
  }

  private keep(upload: Upload, bytes: Buffer): void {
    const wanted = fileFor(upload.name)
    const hash = shortHash(bytes)
    const isSame = hashOfFile(join(this.record.siteDir, wanted)) === hash
    const isTaken = !isSame && (this.record.has(wanted) || this.folded.has(fold(wanted)))
    const free = isTaken ? wanted.replace(/(?=\.\w+$)/, `-${hash.slice(0, 8)}`) : wanted
    const { outcome, file } = this.record.put(this.sourceOf(upload), { file: free }, bytes)
    this.folded.add(structuredClone(fold(file)))
    this.count(outcome, file)
  }

  private look(upload: Upload): void {
    for (const { name } of upload.versions) {
      const bytes = this.read?.(name)
      if (bytes) return this.keep(upload, bytes)
    }
    if (this.fetch) this.waiting.set(upload.name, upload)
    else
      this.missing.set(
        structuredClone(upload.name),
        this.read ? 'it is not in the uploads folder' : '',
      )
  }

  /** Whether no post has asked for a file. */
  isUnused(url: URL): boolean {
    const name = this.find(url)?.name ?? ''
    return !this.moved.has(name) && !this.missing.has(name)
  }

  isUpload(written: string, base: URL): boolean {
    const url = webAddress(written, base)
    return url !== null && this.find(url) !== null
  }

  /** The new address of one of the old site's files, or why it has none. Null for other addresses. */
  address(url: URL): { path: string } | { why: string } | null {
    const upload = this.find(url)
    if (!upload) return null
    const source = this.sourceOf(upload)
    if (!this.record.get(source) && !this.missing.has(upload.name)) this.look(upload)
    const file = this.record.get(source)?.file
    if (!file) return { why: this.missing.get(upload.name) ?? '' }
    this.files.add(file)
    const from = upload.versions[0]?.url.href ?? ''
    this.moved.set(structuredClone(upload.name), { from, to: file.slice('content'.length) })
    return { path: encodePath(file.slice('content'.length)) }
  }

  /** Downloads what `address` was asked for since the last call. False if that was nothing. */
  async download(): Promise<boolean> {
    const { fetch } = this
    if (!fetch || this.waiting.size === 0) return false
    const waiting = [...this.waiting.values()].values()
    this.waiting.clear()
    const drain = async (): Promise<void> => {
      for (const upload of waiting) {
        let why = ''
        for (const { url } of upload.versions) {
          const fetched = await fetch(url)
          why = 'why' in fetched ? fetched.why : ''
          if ('bytes' in fetched) this.keep(upload, fetched.bytes)
          if ('bytes' in fetched || fetched.isPassing) break
        }
        if (why) this.missing.set(structuredClone(upload.name), why)
      }
    }
    await Promise.all(Array.from({ length: AT_ONCE }, drain))
    return true
  }
}
