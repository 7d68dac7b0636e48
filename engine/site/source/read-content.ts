import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { shortHash } from '../../common/hash.js'
import { codeOf, type Problem, SiteError } from '../../common/problems.js'
import { listContent } from './files.js'
import type { ParsedFile, SourceFile } from './parsed-file.js'

const FOLDER = 'content/'

/** Where a site's Markdown comes from. Paths are as if in content/: `recipes/soup.md`. */
export interface ContentSource {
  list(): string[] | Promise<string[]>
  read(path: string): string | Uint8Array | Promise<string | Uint8Array>
}

/** Gives the source to read from: the site's own, or else the one that it is handed. */
export type ChooseSource = (site: {
  siteDir: string
  builtIn: ContentSource
}) => ContentSource | Promise<ContentSource>

export interface Reuse {
  /** Parsed before with the same settings. One is used again if its Markdown is the same. */
  known: ParsedFile[]
  /** A watcher's word that a file has not been touched, which spares reading it. */
  isUntouched?(file: string): boolean
}

function folderSource(siteDir: string, problems: Problem[]): ContentSource {
  return {
    list() {
      const listed = listContent(siteDir)
      problems.push(...listed.problems)
      return listed.files.map((file) => file.slice(FOLDER.length))
    },
    read: (path) => readFileSync(join(siteDir, FOLDER, path)),
  }
}

/**
 * Reads the Markdown from the site's content provider or else its folder, and sorts it into what is
 * already parsed and what is not. It goes by content, since a file's times can mislead.
 */
export async function readContent(
  siteDir: string,
  provider: ChooseSource,
  { known, isUntouched }: Reuse,
  problems: Problem[],
): Promise<{ kept: ParsedFile[]; fresh: SourceFile[] }> {
  const byFile = new Map(known.map((parsed) => [parsed.file, parsed]))
  const [kept, fresh]: [ParsedFile[], SourceFile[]] = [[], []]
  function note(file: string, error: unknown): void {
    if (error instanceof SiteError) return void problems.push(...error.problems)
    const message = `This cannot be opened (${codeOf(error)}). Make it a file that you may read.`
    problems.push({ level: 'error', file, message })
  }

  async function read(source: ContentSource, path: string, isWatched: boolean): Promise<void> {
    const file = FOLDER + path
    const old = byFile.get(file)
    if (old && isWatched && isUntouched?.(file)) return void kept.push(old)
    const content = await source.read(path)
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content
    const hash = shortHash(bytes)
    if (old?.hash === hash) kept.push(old)
    // A copy of its own, or passing it to a thread would copy all of Node's pool of small buffers.
    else fresh.push({ file, hash, bytes: new Uint8Array(bytes) })
  }

  try {
    const folder = folderSource(siteDir, problems)
    const source = await provider({ siteDir, builtIn: folder })
    for (const path of [...new Set(await source.list())].sort()) {
      await read(source, path, source === folder).catch((error: unknown) =>
        note(FOLDER + path, error),
      )
    }
  } catch (error) {
    note(FOLDER, error)
  }
  return { kept, fresh }
}
