import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Body, Entry } from '../content/entry.js'
import { listContent } from '../content/files.js'
import { readEntry } from '../content/read-entry.js'
import { loadSettings } from '../content/settings.js'
import { codeOf, type Problem, SiteError } from '../problems.js'
import { loadProvider } from '../providers/load.js'
import type { ContentSource } from '../providers/types.js'
import { readReviewFolder } from '../reviews/folder.js'
import { listSiteFiles } from './site-files.js'
import { createSite, type Site } from './site.js'

const FOLDER = 'content/'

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

/** Each file's bytes, from the site's content provider or else its folder. */
async function* readFiles(
  siteDir: string,
  problems: Problem[],
): AsyncGenerator<[string, Uint8Array]> {
  let file = FOLDER
  function note(error: unknown): void {
    const message = `This cannot be opened (${codeOf(error)}). Make it a file that you may read.`
    problems.push(
      ...(error instanceof SiteError
        ? error.problems
        : [{ level: 'error' as const, file, message }]),
    )
  }
  try {
    const source = await loadProvider(siteDir, 'content', folderSource(siteDir, problems), [
      'list',
      'read',
    ])
    for (const path of [...new Set(await source.list())].sort()) {
      file = FOLDER + path
      try {
        yield [file, Buffer.from(await source.read(path))]
      } catch (error) {
        note(error)
      }
    }
  } catch (error) {
    note(error)
  }
}

/** Reads a site's content. Drafts and future posts are left out unless `drafts` is set. */
export async function loadSite(
  siteDir: string,
  drafts: boolean,
  isShared = false,
): Promise<{ site: Site; problems: Problem[] }> {
  const { settings, problems } = loadSettings(siteDir)
  const now = Date.now()
  const entries: Entry[] = []
  const unpublished: Entry[] = []
  const bodies = new Map<string, Body>()
  for await (const [file, bytes] of readFiles(siteDir, problems)) {
    const { parsed, problems: own } = readEntry(file, bytes, settings)
    problems.push(...own)
    if (!parsed) continue
    if (!drafts && (parsed.entry.draft || (parsed.entry.time ?? 0) > now)) {
      unpublished.push(parsed.entry)
      continue
    }
    entries.push(parsed.entry)
    bodies.set(file, parsed.body)
  }
  const body = (file: string): Body =>
    bodies.get(file) ?? { sections: [], facts: [], nutrition: {}, description: null }
  const reviewFiles = readReviewFolder(siteDir)
  problems.push(...reviewFiles.flatMap((it) => it.problems))
  const reviews = reviewFiles.flatMap(({ parsed }) => parsed ?? [])
  const surroundings = { files: listSiteFiles(siteDir), unpublished, reviews, isShared }
  return { site: createSite(entries, body, settings, problems, surroundings), problems }
}
