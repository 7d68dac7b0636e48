import type { Settings } from '../content/settings.js'
import { slugify } from '../content/slug.js'
import { shortHash } from '../hash.js'
import type { SitePost, Term } from './post.js'
import { urlOf } from './urls.js'

export interface TermArchive {
  term: Term
  path: string
  posts: SitePost[]
}

export interface TermIndex {
  /** By name, within each taxonomy. */
  archives: TermArchive[]
  /** Finds a term by its name or its slug. */
  find(taxonomy: string, name: string): TermArchive | undefined
}

/** Names with the same slug are one term, which is spelled as its oldest post spells it. */
export function indexTerms(posts: SitePost[], settings: Settings): TermIndex {
  const slugs = new Map<string, string>()
  function pathOf(taxonomy: string, name: string): string {
    let slug = slugs.get(name)
    if (!slug)
      slugs.set(name, (slug = slugify(name, settings.language) || shortHash(name).slice(0, 8)))
    return `/${taxonomy}/${slug}/`
  }

  const groups = new Map<string, { taxonomy: string; name: string; posts: SitePost[] }>()
  for (const post of posts) {
    for (const [taxonomy, names] of Object.entries(post.terms)) {
      for (const name of names) {
        const path = pathOf(taxonomy, name)
        const group = groups.get(path) ?? { taxonomy, name, posts: [] }
        if (group.posts.at(-1) !== post) group.posts.push(post)
        group.name = name
        groups.set(path, group)
      }
    }
  }

  const collator = new Intl.Collator(settings.language)
  const archives = [...groups]
    .map(([path, { taxonomy, name, posts }]) => {
      const slug = path.split('/').at(-2) ?? ''
      const term = { taxonomy, name, slug, url: urlOf(path, settings), count: posts.length }
      return { term, path, posts }
    })
    .sort((a, b) => collator.compare(a.term.name, b.term.name) || (a.path < b.path ? -1 : 1))
  const byPath = new Map(archives.map((archive) => [archive.path, archive]))
  return { archives, find: (taxonomy, name) => byPath.get(pathOf(taxonomy, name)) }
}
