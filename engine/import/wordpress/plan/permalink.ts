import { decodeAddress } from '../../../formats/markdown/targets.js'
import { permalink } from '../../../settings/url-settings.js'
import type { ExportIndex } from '../wxr/export-index.js'
import type { Item } from '../wxr/item.js'
import { pathWithin, webAddress } from '../wxr/old-site.js'
import { categoryPath } from './terms.js'

/** The patterns that would give a post its address, the plainest first. */
function patternsOf(item: Item, survey: ExportIndex): string[] {
  const url = webAddress(item.link)
  const slug = decodeAddress(item.slug)
  if (!url || url.search || !slug) return []
  const path = pathWithin(url, survey.home).replace(/^\/index\.php/, '')
  const at = path.replace(/\.html$/, '').lastIndexOf(slug)
  if (at < 0) return []
  const [year, month, day] = item.date.split(/\D/, 3)
  const before = Object.entries({ year, monthnum: month, day }).reduce(
    (text, [tag, value]) => text.replace(new RegExp(`(?<=[/_-])${value}(?=[/_-])`), `%${tag}%`),
    path.slice(0, at),
  )
  const categories = item.terms.filter(({ taxonomy }) => taxonomy === 'category')
  const starts = [
    before,
    ...categories.map((it) => before.replace(`/${categoryPath(it, survey)}/`, '/%category%/')),
    before.replace(`/${item.author.toLowerCase()}/`, '/%author%/'),
  ]
  const ending = `%postname%${path.slice(at + slug.length)}`
  return [...new Set(starts)].flatMap((start) => permalink.safeParse(start + ending).data ?? [])
}

/** The pattern that most posts follow. The export does not state it. */
export function inferPermalink(posts: Item[], survey: ExportIndex): string | undefined {
  const published = posts.filter(({ type, status }) => type === 'post' && status === 'publish')
  const votes = new Map<string, number>()
  for (const pattern of published.flatMap((it) => patternsOf(it, survey))) {
    votes.set(pattern, (votes.get(pattern) ?? 0) + 1)
  }
  const [[pattern, count] = [undefined, 0]] = [...votes].sort((a, b) => b[1] - a[1])
  return count * 2 >= published.length ? pattern : undefined
}
