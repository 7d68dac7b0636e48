import { decodeAddress } from '../../../formats/markdown/targets.js'
import { slugify } from '../../../formats/slug.js'
import { meaningOf } from '../../../settings/key-names.js'
import { taxonomies } from '../../../settings/url-settings.js'
import { publicText } from '../../../site/reviews/public-text.js'
import type { ExportIndex, ExportTerm } from '../wxr/export-index.js'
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

/** A term or author as the old site had it. */
export interface OldTerm {
  /** Parboil's name for it. */
  taxonomy: string
  /** As front matter has it. */
  name: string
  slug: string
  /** Where its archive was. */
  path: string
  /** Its id, and what else the export says of it. */
  id: string
  stated?: ExportTerm
}

export function oldArchive(term: ItemTerm, survey: ExportIndex): string {
  const slugs = term.taxonomy === 'category' ? categoryPath(term, survey) : decodeAddress(term.slug)
  return `/${term.taxonomy.replace('post_tag', 'tag')}/${slugs}/`
}

/** The terms and authors of some posts, and the categories above those. */
export function oldTermsOf(posts: Item[], survey: ExportIndex): OldTerm[] {
  const ids = new Map([...survey.termsById].map(([id, it]) => [`${it.taxonomy} ${it.slug}`, id]))
  const found = new Map<string, OldTerm>()
  function add(term: ItemTerm, id = ids.get(`${term.taxonomy} ${term.slug}`) ?? ''): void {
    const path = oldArchive(term, survey)
    if (found.has(path)) return
    found.set(path, {
      taxonomy: term.taxonomy.replace('post_tag', 'tag'),
      name: nameOf(term, survey),
      slug: decodeAddress(term.slug).normalize('NFC'),
      path,
      id,
      stated: term.taxonomy === 'author' ? undefined : survey.termsById.get(id),
    })
  }
  for (const post of posts) {
    for (const term of post.terms.filter(({ taxonomy }) => taxonomy !== 'author')) {
      const line = term.taxonomy === 'category' ? lineOf(term, survey) : [term]
      for (const level of line) add({ ...term, ...level })
    }
    // An export lacks the name in an author's address, which WordPress makes of the login.
    const slug = slugify(post.author, 'en')
    for (const name of authorOf(post, survey)) {
      add({ taxonomy: 'author', slug, name }, survey.authorIds.get(post.author) ?? '')
    }
  }
  return [...found.values()]
}
