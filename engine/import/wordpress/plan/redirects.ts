import type { Problem } from '../../../common/problems.js'
import { FEED_FILE, SEARCH_PATH, SITEMAP_FILE } from '../../../site/addresses/urls.js'
import { planRedirects } from '../../../site/redirects/plan.js'
import type { Site } from '../../../site/site.js'
import type { Pictures } from '../pictures/pictures.js'
import { bareHost, pathWithin } from '../wxr/old-site.js'
import type { Plan } from './plan.js'

type Rule = [from: string, to: string]

const FEEDS = [
  '/feed/',
  '/feed/atom/',
  '/feed/rdf/',
  '/feed/rss/',
  '/feed/rss2/',
  '/*/feed/',
  '/?feed=*',
]
/** WordPress's own, and Yoast's and Rank Math's. */
const SITEMAPS = ['/wp-sitemap.xml', '/wp-sitemap-*', '/sitemap_index.xml']
const ID_NAMES: Record<string, string> = { category: 'cat', author: 'author' }

/** A path as site.yml takes it. */
const written = (path: string): string =>
  path.replace(/[%?#*]/g, (it) => `%${it.charCodeAt(0).toString(16)}`)

function uploadRules({ survey: { home } }: Plan, { moved }: Pictures): Rule[] {
  return [...moved.values()].flatMap(({ from, to }): Rule[] => {
    const url = new URL(from)
    if (!home || bareHost(url) !== bareHost(home)) return []
    const [old, name] = [pathWithin(url, home), to.slice('/uploads'.length)]
    const folder = old.endsWith(name) ? old.slice(0, -name.length) : ''
    return [folder ? [`${written(folder)}/*`, '/uploads/*'] : [written(old), to]]
  })
}

function termRules({ terms }: Plan, site: Site, home: string): Rule[] {
  return terms
    .flatMap(({ taxonomy, name, slug, path, id }): Rule[] => {
      const to = site.terms.of({ terms: { [taxonomy]: [name] } }, taxonomy)[0]?.path
      if (!to) return []
      const rules: Rule[] = [[written(path), to]]
      if (path !== to && site.routes.has(`${to}page/2/`))
        rules.push([`${written(path)}page/*`, `${to}page/*`])
      // WordPress finds a child category without those above it too.
      if (taxonomy === 'category') rules.push([written(`/category/${slug}/`), to])
      if (id && ID_NAMES[taxonomy]) rules.push([`/?${ID_NAMES[taxonomy]}=${id}`, to])
      return rules
    })
    .concat([['/category/uncategorized/', home]])
}

/** Only a blog without pretty permalinks linked to its dates like `/?m=202403`. */
function dateRules({ posts }: Plan, { routes }: Site): Rule[] {
  if (posts.some(({ oldPath }) => oldPath && oldPath !== '/')) return []
  return [...routes.values()]
    .filter(
      ({ subject, page }) => subject.kind === 'date' && subject.period !== 'day' && page === 1,
    )
    .map(({ path }) => [`/?m=${path.replaceAll('/', '')}`, path])
}

/**
 * The redirects that the site lacks for the old addresses that are no post's. A build's own check
 * picks those that work, which leaves out any that has a page, or leads to something unpublished.
 */
export function missingRedirects(plan: Plan, site: Site, pictures: Pictures): Rule[] {
  const home = [...site.routes.values()].find(({ subject }) => subject.kind === 'home')?.path ?? '/'
  const wanted: Rule[] = [
    ...uploadRules(plan, pictures),
    ...FEEDS.map((from): Rule => [from, `/${FEED_FILE}`]),
    ...SITEMAPS.map((from): Rule => [from, `/${SITEMAP_FILE}`]),
    ...termRules(plan, site, home),
    ...dateRules(plan, site),
    ['/?tag=*', '/tag/*/'],
    ['/?paged=*', `${home}page/*/`],
  ]
  // The old list may have had fewer posts on a page, and so more pages.
  if (!site.routes.has('/page/2/')) wanted.push(['/page/*', home])
  if (site.settings.frontPage) wanted.push(['/?s=*', `${SEARCH_PATH}?s=*`])

  const own = site.settings.redirectRules.map((rule) => ({ ...rule, line: undefined }))
  const stated = new Set(own.map(({ from }) => from))
  const fresh = wanted.filter(([from]) => !stated.has(from) && stated.add(from))
  const redirectRules = [...own, ...fresh.map(([from, to], at) => ({ from, to, line: at + 1 }))]
  const origin = site.settings.origin || (plan.survey.home?.origin ?? '')
  const settings = { ...site.settings, origin, redirectRules }
  const problems: Problem[] = []
  planRedirects({ ...site, settings, targets: { ...site.targets, settings } }, problems)
  const failed = new Set(problems.map(({ line }) => line))
  return fresh.filter((_, at) => !failed.has(at + 1))
}
