import { shortHash } from '../common/hash.js'
import { memoize } from '../common/memoize.js'
import type { Problem } from '../common/problems.js'
import type { Entry } from '../content/entry.js'
import { slugify } from '../formats/slug.js'
import { type Settings, SETTINGS_FILE } from '../settings/settings.js'
import type { TermDetails } from '../settings/terms.js'
import { folderPath, urlOf } from './addresses/urls.js'
import { compare, groupBy, numberer, oldestFirst } from './order.js'
import type { Term } from './post.js'

export interface TermArchive {
  term: Term
  path: string
  /** The slugs from the topmost category down to this term. */
  slugs: string[]
  /** The files that have this term or one below it. */
  files: Set<string>
}

export interface TermIndex {
  /** By name. */
  archives: TermArchive[]
  byTaxonomy: Map<string, Term[]>
  /** Finds a term by its slug or its name: `noodles`, `mains/noodles`, `Mains > Noodles`. */
  find(taxonomy: string, name: string): TermArchive | undefined
  /** A post's own terms, in the author's order. */
  of(post: Pick<Entry, 'terms'>, taxonomy: string): TermArchive[]
}

/** Each level is an archive, so whatever is deeper stays in the last one's name. */
const MAX_LEVELS = 20

/** `Mains > Noodles` is two levels, but `> 1 hour` is a name. */
function levelsOf(taxonomy: string, name: string): string[] {
  const levels = name.split('>').map((level) => level.trim())
  if (taxonomy !== 'category' || !levels.every(Boolean)) return [name]
  const rest = levels.splice(MAX_LEVELS - 1)
  return rest.length > 0 ? [...levels, rest.join(' > ')] : levels
}

/** Equal for names that differ only in case, accents, spacing or punctuation, but not symbols. */
function identityOf(name: string, language: string): string {
  const folded = name
    .normalize('NFC')
    .replaceAll('&amp;', '&')
    .replace(/[\p{L}\p{M}\p{N}]{1,16}/gu, (letters) => slugify(letters, language))
    .replace(/['‘’"“”,:;()]/g, '')
    .replace(/[\s./\p{Pd}]+/gu, '-')
    .replace(/^-|-$/g, '')
  return folded || name
}

/** The oldest post decides how a term is spelled, and which of two terms keeps a slug. */
export function indexTerms(entries: Entry[], settings: Settings): TermIndex {
  const identities = new Map<string, string>()
  function keyOf(taxonomy: string, levels: string[]): string {
    for (const name of levels) {
      if (!identities.has(name)) identities.set(name, identityOf(name, settings.language))
    }
    return [taxonomy, ...levels.map((name) => identities.get(name))].join('\n')
  }

  const byKey = new Map<string, TermArchive>()
  const paths = new Set<string>()
  const firstFree = numberer()
  const details = new Map(
    settings.termDetails.map((it) => [keyOf(it.taxonomy, levelsOf(it.taxonomy, it.name)), it]),
  )
  const placeOf = (taxonomy: string, levels: string[], slug: string): string =>
    `${keyOf(taxonomy, levels.slice(0, -1))}/${slug}`
  const statedSlugs = new Set(
    settings.termDetails.map((it) => placeOf(it.taxonomy, levelsOf(it.taxonomy, it.name), it.slug)),
  )
  function create(taxonomy: string, levels: string[], parent?: TermArchive): TermArchive {
    const name = levels.at(-1) ?? ''
    const stated = details.get(keyOf(taxonomy, levels))
    const above = parent?.slugs ?? []
    const pathOf = (slug: string): string => folderPath([taxonomy.toLowerCase(), ...above, slug])
    // Below a category, these two are its further pages and its feed.
    const isTaken = (slug: string): boolean =>
      paths.has(pathOf(slug)) ||
      (slug !== stated?.slug && statedSlugs.has(placeOf(taxonomy, levels, slug))) ||
      (above.length > 0 && (slug === 'page' || slug === 'feed'))
    const wanted = stated?.slug || slugify(name, settings.language) || shortHash(name).slice(0, 8)
    const slug = firstFree(parent?.path ?? taxonomy, wanted, isTaken)
    const path = pathOf(slug)
    paths.add(path)
    const url = urlOf(path, settings)
    const description = stated?.description ?? ''
    const term = { taxonomy, name, slug, description, url, count: 0, parent: parent?.term ?? null }
    return { term, path, slugs: [...above, slug], files: new Set() }
  }

  /** The archives of a term and of those above it, which are made when first named. */
  const archivesOf = memoize((taxonomy: string) =>
    memoize((name: string) => {
      const levels = levelsOf(taxonomy, name)
      let archive: TermArchive | undefined
      return levels.map((_, depth) => {
        const line = levels.slice(0, depth + 1)
        const key = keyOf(taxonomy, line)
        archive = byKey.get(key) ?? create(taxonomy, line, archive)
        byKey.set(key, archive)
        return archive
      })
    }),
  )
  for (const { file, terms } of entries.toSorted(oldestFirst)) {
    for (const [taxonomy, names] of Object.entries(terms)) {
      for (const name of names) for (const { files } of archivesOf(taxonomy)(name)) files.add(file)
    }
  }
  for (const { term, files } of byKey.values()) Object.assign(term, { count: files.size })

  const collator = new Intl.Collator([settings.language, 'en'])
  const archives = [...byKey.values()].sort(
    (a, b) => collator.compare(a.term.name, b.term.name) || compare(a.path, b.path),
  )
  const bySlugs = groupBy(archives, (it) => [`${it.term.taxonomy}\n${it.slugs.join('/')}`])
  const byLastLevel = groupBy(archives, ({ term: { taxonomy, name, slug } }) => [
    keyOf(taxonomy, [name]),
    keyOf(taxonomy, [slug]),
  ])
  const named = memoize((taxonomy: string) =>
    memoize((name: string) => byKey.get(keyOf(taxonomy, levelsOf(taxonomy, name)))),
  )
  return {
    archives,
    byTaxonomy: groupBy(
      archives.map(({ term }) => term),
      (term) => [term.taxonomy],
    ),
    find: (taxonomy, name) =>
      bySlugs.get(`${taxonomy}\n${name}`)?.[0] ??
      named(taxonomy)(name) ??
      byLastLevel.get(keyOf(taxonomy, [name]))?.[0],
    of({ terms }, taxonomy) {
      const names = Object.hasOwn(terms, taxonomy) ? (terms[taxonomy] ?? []) : []
      return [...new Set(names.map(named(taxonomy)))].filter((it) => it !== undefined)
    },
  }
}

/** Warns of each term under `terms:` that no post has, or that did not get its slug. */
export function checkTermDetails(
  terms: TermIndex,
  unpublished: Entry[],
  settings: Settings,
  problems: Problem[],
): void {
  const termIn = (index: TermIndex, { taxonomy, name }: TermDetails): Term | undefined =>
    index.of({ terms: { [taxonomy]: [name] } }, taxonomy)[0]?.term
  let held: TermIndex | undefined
  for (const details of settings.termDetails) {
    const { taxonomy, name, slug, line } = details
    const warn = (message: string): void =>
      void problems.push({ level: 'warning', file: SETTINGS_FILE, line, message })
    const term = termIn(terms, details)
    if (term && slug && term.slug !== slug) {
      warn(`The slug "${slug}" is taken, so "${name}" is at ${term.url}. Give it another.`)
    } else if (!term && !termIn((held ??= indexTerms(unpublished, settings)), details)) {
      const whole = taxonomy === 'category' ? ', with any above it, like Mains > Noodles' : ''
      warn(
        `No post has the ${taxonomy} "${name}". Write it as your posts do${whole}, or remove it.`,
      )
    }
  }
}
