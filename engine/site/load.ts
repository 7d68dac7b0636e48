import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Body, Entry } from '../content/entry.js'
import { listContent } from '../content/files.js'
import { readEntry } from '../content/read-entry.js'
import { loadSettings } from '../content/settings.js'
import { codeOf, type Problem } from '../problems.js'
import { createSite, type Site } from './site.js'

/** Reads a site's content. Drafts and future posts are left out unless `drafts` is set. */
export function loadSite(siteDir: string, drafts: boolean): { site: Site; problems: Problem[] } {
  const { settings, problems } = loadSettings(siteDir)
  const listed = listContent(siteDir)
  problems.push(...listed.problems)

  const now = Date.now()
  const entries: Entry[] = []
  const bodies = new Map<string, Body>()
  for (const file of listed.files) {
    let bytes: Uint8Array
    try {
      bytes = readFileSync(join(siteDir, file))
    } catch (error) {
      const message = `This cannot be opened (${codeOf(error)}). Make it a file that you may read.`
      problems.push({ level: 'error', file, message })
      continue
    }
    const { parsed, problems: own } = readEntry(file, bytes, settings)
    problems.push(...own)
    if (!parsed || (!drafts && (parsed.entry.draft || (parsed.entry.time ?? 0) > now))) continue
    entries.push(parsed.entry)
    bodies.set(file, parsed.body)
  }
  const body = (file: string): Body => bodies.get(file) ?? { html: '' }
  return { site: createSite(entries, body, settings, problems), problems }
}
