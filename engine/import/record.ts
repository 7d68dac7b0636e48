import { appendFileSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { shortHash } from '../common/hash.js'
import { exists } from '../common/paths.js'
import { siteError } from '../common/problems.js'
import { hashOfFile, writeInside } from './site-folder.js'

export const RECORD_FILE = 'content/.imported.jsonl'
const VERSION = 1

const lineSchema = z.object({
  /** A hash of what the file was made from. */
  key: z.string(),
  file: z.string().regex(/^content(\/[^./\\][^/\\]*)+$/),
  hash: z.string(),
  slug: z.string().optional(),
  id: z.string().optional(),
  /** Written before the file is, so that a run that is killed between the two can be told apart. */
  pending: z.literal(true).optional(),
})
export type Written = z.output<typeof lineSchema>

/** `edited` and `gone` files are the author's doing, and stay as they are. */
export type Outcome = 'new' | 'updated' | 'same' | 'edited' | 'gone'

function parse(line: string): unknown {
  try {
    return JSON.parse(line)
  } catch {
    return null
  }
}

const asLine = (value: object): string => `${JSON.stringify(value)}\n`

/** Writes the imported files, and remembers them from one run to the next. */
export class ImportRecord {
  private readonly written = new Map<string, Written>()
  private isOpen = false

  constructor(
    readonly siteDir: string,
    private readonly isDryRun: boolean,
  ) {
    const path = join(siteDir, RECORD_FILE)
    if (!existsSync(path)) return
    const [head, ...lines] = readFileSync(path, 'utf8').trim().split('\n').map(parse)
    if (!z.object({ version: z.literal(VERSION) }).safeParse(head).success) {
      const fix = 'Update Parboil if a newer one wrote it, or else restore it from a backup.'
      throw siteError(RECORD_FILE, `This record of earlier imports cannot be read. ${fix}`, 1)
    }
    const read = lines.flatMap((line) => lineSchema.safeParse(line).data ?? [])
    for (const [index, { pending, ...line }] of read.entries()) {
      const next = read[index + 1]
      if (pending && next?.key === line.key && !next.pending) continue
      if (!pending || this.wasWritten(line)) this.written.set(line.key, line)
    }
  }

  private wasWritten({ key, file, hash }: Written): boolean {
    const found = hashOfFile(join(this.siteDir, file))
    return found === hash || (found !== null && !this.written.has(key))
  }

  get(source: string): Written | undefined {
    return this.written.get(shortHash(source))
  }

  /** Every file that an import has written. */
  files(): Set<string> {
    return new Set([...this.written.values()].map(({ file }) => file))
  }

  has(file: string): boolean {
    return exists(join(this.siteDir, file))
  }

  /** What the author has done to the file that a source went to, if anything. */
  authorsChange(source: string): Outcome | undefined {
    const old = this.get(source)
    if (old && !this.has(old.file)) return 'gone'
    return old && hashOfFile(join(this.siteDir, old.file)) !== old.hash ? 'edited' : undefined
  }

  /** Lets a source be written anew, if its file is gone. */
  forgetIfGone(source: string): void {
    if (this.authorsChange(source) === 'gone') this.written.delete(shortHash(source))
  }

  /** Writes to `file`, which must be free, or else to where the same source went before. */
  put(
    source: string,
    { file, slug, id }: Pick<Written, 'file' | 'slug' | 'id'>,
    content: string | Uint8Array,
  ): { outcome: Outcome; file: string } {
    const old = this.get(source)
    const line = {
      key: shortHash(source),
      file: old?.file ?? file,
      hash: shortHash(content),
      slug,
      id,
    }
    const result = (outcome: Outcome) => ({ outcome, file: line.file })
    const found = hashOfFile(join(this.siteDir, line.file))
    if (old && !this.has(old.file)) return result('gone')
    if (found === line.hash) {
      if (old?.hash !== found) this.append(line)
      return result('same')
    }
    if (this.has(line.file) && found !== old?.hash) return result('edited')
    this.append({ ...line, pending: true })
    if (!this.isDryRun) writeInside(this.siteDir, line.file, content)
    this.append(line)
    return result(old ? 'updated' : 'new')
  }

  private append(line: Written): void {
    if (!this.isDryRun) {
      if (!this.isOpen) this.compact()
      this.isOpen = true
      appendFileSync(join(this.siteDir, RECORD_FILE), asLine(line))
    }
    if (!line.pending) this.written.set(line.key, structuredClone(line))
  }

  private compact(): void {
    const lines = [{ version: VERSION }, ...this.written.values()]
    writeInside(this.siteDir, RECORD_FILE, lines.map(asLine).join(''))
  }

  close(): void {
    if (this.isOpen) this.compact()
  }
}
