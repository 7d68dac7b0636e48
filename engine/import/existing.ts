import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Problem } from '../common/problems.js'
import type { Entry } from '../content/entry.js'
import { readEntry } from '../content/read-entry.js'
import type { Settings } from '../settings/settings.js'
import { createSite, type Site, type SiteExtras } from '../site/site.js'
import { listContent } from '../site/source/files.js'

/** What the site's model needs of a file, cloned so that it does not hold on to the whole text. */
export function entryOf(
  file: string,
  bytes: Uint8Array,
  settings: Settings,
): { entry: Entry | undefined; problems: Problem[] } {
  const { parsed, problems } = readEntry(file, bytes, settings)
  return structuredClone({ entry: parsed?.entry, problems })
}

export function entriesOnDisk(siteDir: string, settings: Settings, skip: Set<string>): Entry[] {
  if (!existsSync(join(siteDir, 'content'))) return []
  return listContent(siteDir)
    .files.filter((file) => !skip.has(file))
    .flatMap((file) => entryOf(file, readFileSync(join(siteDir, file)), settings).entry ?? [])
}

/** The site that a build would make of these entries, without their bodies. */
export function modelOf(
  entries: Entry[],
  settings: Settings,
  problems: Problem[] = [],
  extras?: SiteExtras,
): Site {
  const body = (file: string): never => {
    throw new Error(`The body of ${file} was not kept.`)
  }
  return createSite(entries, body, settings, problems, extras)
}
