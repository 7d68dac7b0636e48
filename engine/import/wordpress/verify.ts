import { existsSync } from 'node:fs'
import type { Problem } from '../../common/problems.js'
import type { Entry } from '../../content/entry.js'
import type { Site } from '../../site/site.js'
import { indexFiles, listSiteFiles } from '../../site/source/site-files.js'
import type { Notes } from '../notes.js'
import { entriesOnDisk, modelOf } from '../existing.js'
import type { Plan, Planned } from './plan/plan.js'
import { queryOf } from './plan/old-paths.js'
import { isPublic } from './wxr/visibility.js'

export interface Addresses {
  kept: number
  redirected: number
  lost: number
}

/**
 * Makes the site as a build will, of the files that were imported and those that were there, and
 * looks up each public post's old address in it. `files` has null for a file that the author removed.
 */
export function verifyImport(
  siteDir: string,
  plan: Plan,
  imported: { entries: Entry[]; files: Map<Planned, string | null>; pictures: Set<string> },
  notes: Notes,
): { addresses: Addresses; site: Site } {
  const { settings, survey } = plan
  const ours = new Set(imported.entries.map(({ file }) => file))
  const entries = [...imported.entries, ...entriesOnDisk(siteDir, settings, ours)]
  const isNow = ({ draft, time }: Entry): boolean => !draft && (time ?? 0) <= Date.now()
  const onDisk = existsSync(siteDir) ? listSiteFiles(siteDir).all : []
  const problems: Problem[] = []
  const site = modelOf(entries.filter(isNow), settings, problems, {
    files: indexFiles([...new Set([...onDisk, ...imported.pictures])]),
    unpublished: entries.filter((it) => !isNow(it)),
  })
  for (const { file, message } of problems) if (ours.has(file)) notes.add(message, file)

  const byPath = new Map(site.posts.map((post) => [post.path, post]))
  const addresses = { kept: 0, redirected: 0, lost: 0 }
  for (const [{ stub, oldPath, entry }, file] of imported.files) {
    if (file && entry.draft && site.byFile.has(file)) {
      notes.add(
        'These are not public in WordPress, but are here. Add draft: true to hide them.',
        file,
      )
    }
    if (!isPublic(stub, survey) || entry.draft || (file && !site.byFile.has(file))) continue
    const isIt = (post?: { file: string }): boolean => (file ? post?.file === file : !!post)
    if (isIt(byPath.get(oldPath ?? ''))) addresses.kept++
    else if (isIt(site.redirects.get(oldPath ?? ''))) addresses.redirected++
    else if (file && site.byFile.get(file)?.aliases.includes(queryOf(stub))) addresses.redirected++
    else if (file) {
      addresses.lost++
      notes.add(
        'These addresses are taken by something else, or no file can have them.',
        `${stub.link} -> ${site.byFile.get(file)?.url}`,
      )
    }
  }
  return { addresses, site }
}
