import { decodeAddress } from '../../../formats/markdown/targets.js'
import { meaningOf } from '../../../settings/key-names.js'
import { taxonomies } from '../../../settings/url-settings.js'
import { publicText } from '../../../site/reviews/public-text.js'
import type { ExportIndex } from '../wxr/export-index.js'
import type { Item, ItemTerm } from '../wxr/item.js'

const INTERNAL = /^(category|post_tag|post_format|nav_menu|author|wp_.*|wprm_.*|post_translations)$/

/** A category's slug and name, after those above it. */
export function lineOf(
  { slug, name }: ItemTerm,
  survey: ExportIndex,
): { slug: string; name: string }[] {
  const line = [{ slug, name }]
  const seen = new Set([slug])
  let above = survey.categories.get(slug)?.parent ?? ''
  while (above && !seen.has(above)) {
    const category = survey.categories.get(above)
    if (!category) break
    seen.add(above)
    line.push({ slug: above, name: category.name || above })
    above = category.parent
  }
  return line.reverse()
}

export const categoryPath = (term: ItemTerm, survey: ExportIndex): string =>
  decodeAddress(
    lineOf(term, survey)
      .map(({ slug }) => slug)
      .join('/'),
  )

/** A term as front matter has it. */
export function nameOf(term: ItemTerm, survey: ExportIndex): string {
  if (term.taxonomy !== 'category') return term.name
  const names = lineOf(term, survey).map(({ name }) => name.replaceAll('>', '›'))
  return names.join(' > ')
}

/** The display name, unless that is an email address, as a login often is. */
export function authorOf({ author }: Item, survey: ExportIndex): string[] {
  const name = survey.authors.get(author) || author
  return name && publicText(name) === name.normalize('NFC') && !/\S@\S/.test(name) ? [name] : []
}

export const isOwnTaxonomy = (name: string): boolean => !INTERNAL.test(name)

/** The old site's own taxonomies that the setting `taxonomies` can take. */
export function ownTaxonomies(posts: Item[]): string[] {
  const names = new Set(posts.flatMap(({ terms }) => terms.map(({ taxonomy }) => taxonomy)))
  const isFree = (name: string): boolean => name === 'course' || !meaningOf(name)
  return [...names].filter(
    (it) => isOwnTaxonomy(it) && isFree(it) && taxonomies.safeParse([it]).success,
  )
}

/** Names by Parboil's taxonomies. The category in the post's address comes first. */
export function termsOf(item: Item, survey: ExportIndex, own: string[]): Record<string, string[]> {
  const link = decodeAddress(item.link)
  const weight = (term: ItemTerm): number => {
    const path = categoryPath(term, survey)
    return term.taxonomy === 'category' && link.includes(`/${path}/`) ? path.length : 0
  }
  const names = (taxonomy: string): string[] =>
    item.terms
      .filter((it) => it.taxonomy === taxonomy)
      .filter((it) => taxonomy !== 'category' || !/^uncategori[sz]ed$/i.test(it.name))
      .sort((a, b) => weight(b) - weight(a))
      .map((it) => nameOf(it, survey))
  return {
    ...Object.fromEntries([...own, 'cuisine', 'category'].map((it) => [it, names(it)])),
    tag: names('post_tag'),
    author: item.type === 'page' ? [] : authorOf(item, survey),
  }
}
