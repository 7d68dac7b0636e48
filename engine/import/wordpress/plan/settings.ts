import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { isError, SiteError } from '../../../common/problems.js'
import { loadSettings, type Settings, SETTINGS_FILE } from '../../../settings/settings.js'
import type { Notes } from '../../notes.js'
import type { ExportIndex } from '../wxr/export-index.js'
import type { Item } from '../wxr/item.js'
import { inferPermalink } from './permalink.js'
import { ownTaxonomies } from './terms.js'

function languageOf({ language }: ExportIndex): string {
  const [, code = 'en', region] = /^([a-z]{2,3})(?:[-_]([a-z]{2}))?(?![a-z])/i.exec(language) ?? []
  return region ? `${code}-${region}` : code
}

/** The settings that the site will have, and what to write to site.yml if it has none yet. */
export function planSettings(
  siteDir: string,
  posts: Item[],
  survey: ExportIndex,
  notes: Notes,
): { settings: Settings; stated: Record<string, unknown> | null } {
  const { settings, problems } = loadSettings(siteDir)
  if (problems.some(isError)) throw new SiteError(problems.filter(isError))
  const { title, description, home } = survey
  const permalink = inferPermalink(posts, survey)
  if (existsSync(join(siteDir, SETTINGS_FILE))) {
    if (permalink && permalink !== settings.permalink) {
      notes.add(
        `The old site's permalink was ${permalink}, but yours is ${settings.permalink}, so the old addresses redirect.`,
        SETTINGS_FILE,
      )
    }
    return { settings, stated: null }
  }
  const basePath = `${home?.pathname ?? ''}/`.replace(/\/+/g, '/')
  const stated = {
    url: home && home.origin + basePath,
    language: languageOf(survey),
    permalink: permalink ?? settings.permalink,
    archives: ['year', 'month', 'day'] satisfies Settings['archives'],
    taxonomies: ownTaxonomies(posts),
  }
  return {
    settings: { ...settings, ...stated, origin: home?.origin ?? '', basePath },
    stated: { title, description, ...stated },
  }
}
