import { counted } from '../../common/counted.js'
import { SETTINGS_FILE } from '../../settings/settings.js'
import type { TermDetails } from '../../settings/terms.js'
import { groupBy } from '../../site/order.js'
import type { Term } from '../../site/post.js'
import type { Site } from '../../site/site.js'
import { indexTerms } from '../../site/terms.js'
import type { Notes } from '../notes.js'
import { yamlText } from '../yaml-text.js'
import { menusOf } from './menus.js'
import type { Pictures } from './pictures/pictures.js'
import type { Plan } from './plan/plan.js'
import { missingRedirects } from './plan/redirects.js'
import { detailsOf, POSTS_PER_PAGE } from './plan/settings.js'
import { webAddress } from './wxr/old-site.js'

const DATE_ARCHIVES = ['year', 'month', 'day'] as const

const orNull = (group: object): object | null => (Object.keys(group).length > 0 ? group : null)

function termsSetting(details: TermDetails[]): object | null {
  const entry = ({ name, slug, description }: TermDetails) => [
    name,
    { ...(slug && { slug }), ...(description && { description }) },
  ]
  const groups = [...groupBy(details, ({ taxonomy }) => [taxonomy])]
  return orNull(
    Object.fromEntries(
      groups.map(([taxonomy, own]) => [taxonomy, Object.fromEntries(own.map(entry))]),
    ),
  )
}

function noteLosses({ survey, terms }: Plan, pictures: Pictures, notes: Notes): void {
  const urls = [...survey.attachments.values()].flatMap(
    ({ url }) => webAddress(url, survey.home) ?? [],
  )
  const unused = urls.filter((url) => pictures.isUnused(url)).length
  if (unused > 0) {
    notes.add(
      `Left out: ${counted(unused, 'upload')} that no post shows or links to. To keep the address of one, copy it to the same path in static/.`,
    )
  }
  for (const { path, stated } of terms) {
    if (/<(a|img)\s/i.test(stated?.description ?? '')) {
      notes.add('The descriptions of these archives lose their links and pictures.', path)
    }
    if (stated?.metaKeys.some((key) => /^rank_math_(title|description|robots)$/.test(key))) {
      notes.add('What Rank Math told search engines of these archives is left out.', path)
    }
  }
}

/** The text of a new site.yml. If the site has one, this lists what to add to it and gives null. */
export function settingsText(
  plan: Plan,
  site: Site,
  pictures: Pictures,
  address: (url: string) => string,
  notes: Notes,
): string | null {
  const { settings, stated, survey } = plan
  noteLosses(plan, pictures, notes)
  const index = indexTerms([...site.posts, ...site.targets.unpublished], settings)
  const termOf = ({ taxonomy, name }: TermDetails): Term | undefined =>
    index.of({ terms: { [taxonomy]: [name] } }, taxonomy)[0]?.term
  const redirects = orNull(Object.fromEntries(missingRedirects(plan, site, pictures)))
  if (stated) {
    if (site.routes.has('/page/2/')) {
      notes.add(
        `An export does not say how many posts a page listed. If Settings > Reading has another number than ${POSTS_PER_PAGE}, put it in postsPerPage.`,
        SETTINGS_FILE,
      )
    }
    const used = settings.termDetails.filter((it) => {
      const term = termOf(it)
      return term && (!it.slug || it.slug === term.slug)
    })
    const menus = orNull(menusOf(plan, address))
    return yamlText({ ...stated, menus, terms: termsSetting(used), redirects })
  }

  // Links have the site's own slugs by now, so the old ones redirect.
  const described = detailsOf(plan.terms, settings.language)
    .filter((it) => it.description && termOf(it)?.description === '')
    .map((it) => ({ ...it, slug: '' }))
  const hasDates = DATE_ARCHIVES.every((it) => settings.archives.includes(it))
  const lacking = {
    url: settings.origin ? null : survey.home?.origin,
    archives: hasDates ? null : [...new Set([...settings.archives, ...DATE_ARCHIVES])],
    postsPerPage:
      settings.postsPerPage > POSTS_PER_PAGE && site.routes.has('/page/2/') ? POSTS_PER_PAGE : null,
    terms: termsSetting(described),
    redirects,
  }
  if (Object.values(lacking).some(Boolean)) {
    notes.addText(
      `${SETTINGS_FILE} is kept as you have it. For the old addresses and descriptions, add these lines, under any setting of the same name that is there.`,
      yamlText(lacking),
    )
  }
  return null
}
