import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { isError, SiteError } from '../../../common/problems.js'
import { slugify } from '../../../formats/slug.js'
import { loadSettings, type Settings, SETTINGS_FILE } from '../../../settings/settings.js'
import { TERM_SLUG, type TermDetails } from '../../../settings/terms.js'
import { htmlToText } from '../../markdown/text.js'
import type { Notes } from '../../notes.js'
import type { ExportIndex } from '../wxr/export-index.js'
import type { Item } from '../wxr/item.js'
import { inferPermalink } from './permalink.js'
import { type OldTerm, ownTaxonomies } from './terms.js'

/** WordPress's default. An export does not hold the setting. */
export const POSTS_PER_PAGE = 10

/** What `terms:` must say of the old terms: any description, and a slug that is not the name's. */
export function detailsOf(terms: OldTerm[], language: string): TermDetails[] {
  return terms.flatMap(({ taxonomy, name, slug: own, stated }) => {
    const usual = slugify(
      taxonomy === 'category' ? (name.split(' > ').at(-1) ?? '') : name,
      language,
    )
    const slug = own !== usual && TERM_SLUG.test(own) ? own : ''
    const description = htmlToText(stated?.description ?? '').replace(/\s+/g, ' ')
    return slug || description ? { taxonomy, name, slug, description } : []
  })
}

function languageOf({ language }: ExportIndex): string {
  const [, code = 'en', region] = /^([a-z]{2,3})(?:[-_]([a-z]{2}))?(?![a-z])/i.exec(language) ?? []
  return region ? `${code}-${region}` : code
}

/** The settings that the site will have, and what to write to site.yml if it has none yet. */
export function planSettings(
  siteDir: string,
  posts: Item[],
  terms: OldTerm[],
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
    postsPerPage: POSTS_PER_PAGE,
    archives: ['year', 'month', 'day'] satisfies Settings['archives'],
    taxonomies: ownTaxonomies(posts),
  }
  const termDetails = detailsOf(terms, stated.language)
  return {
    settings: {
      ...settings,
      ...stated,
      title,
      description,
      origin: home?.origin ?? '',
      basePath,
      termDetails,
    },
    stated: { title, description, ...stated },
  }
}
