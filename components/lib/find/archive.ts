import type { Criteria } from './criteria.js'
import type { Scope, SearchIndex } from './index-format.js'
import { createSearch } from './search.js'
import { fold } from './words.js'

export interface Found {
  id: string
  title: string
  url: string
  /** The page that has its card, if any. */
  list: string | undefined
  /** Its id, then its former ones. */
  ids: string[]
  maxRating: number
}

export interface Tag {
  slug: string
  name: string
  count: number
}

export interface Archive {
  size: number
  /** The recipes that meet all but the rating, in the archive's order or else by relevance. */
  find(criteria: Criteria): Found[]
  /** The most used first. */
  tags: Tag[]
  tagsLike(text: string): Tag[]
}

const TIMEOUT_MS = 20_000

/** What is unknown cannot be said to be within a limit. */
const isWithin = (value: number, limit: number): boolean => !limit || (value > 0 && value <= limit)

export function openArchive(index: SearchIndex, scope: Scope): Archive {
  const term = index.terms.findIndex(([url]) => url === scope.term)
  const recipes = index.recipes.flatMap((row) => {
    const [id, title, url, list, date, minutes, count, ingredientWords, terms, maxRating, former] =
      row
    if ((scope.term && !terms.includes(term)) || !date.startsWith(scope.date ?? '')) return []
    const tags = terms.flatMap((at) => index.terms[at]?.[1] ?? [])
    const found = { id, title, url, list: index.lists[list], ids: [id, ...former], maxRating }
    return { ...found, minutes, count, ingredientWords, tags }
  })

  const counts = new Map<string, number>()
  for (const slug of recipes.flatMap(({ tags }) => tags))
    counts.set(slug, (counts.get(slug) ?? 0) + 1)
  const tags = index.terms
    .map(([, slug = '', name = '']) => ({ slug, name, count: counts.get(slug) ?? 0 }))
    .filter((tag, at) => tag.count > 0 && at !== term)
    .sort((a, b) => b.count - a.count)

  let search: ((query: string) => typeof recipes) | undefined
  return {
    size: recipes.length,
    tags,
    tagsLike(text) {
      const wanted = fold(text.trim())
      const like = tags.filter(({ name }) => fold(name).includes(wanted))
      // A tag that is typed in full comes first, however many longer ones contain it.
      return like.sort((a, b) => Number(fold(b.name) === wanted) - Number(fold(a.name) === wanted))
    },
    find: ({ s, tag, time, ingredients }) =>
      (s ? (search ??= createSearch(recipes))(s) : recipes).filter(
        (recipe) =>
          tag.every((slug) => recipe.tags.includes(slug)) &&
          isWithin(recipe.minutes, time) &&
          isWithin(recipe.count, ingredients),
      ),
  }
}

export async function loadArchive(url: string, scope: Scope): Promise<Archive> {
  // The address never changes, so the browser must ask whether its copy still holds.
  const response = await fetch(url, { cache: 'no-cache', signal: AbortSignal.timeout(TIMEOUT_MS) })
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`)
  const index: SearchIndex = await response.json()
  if (index.version !== 1) throw new Error(`${url} is of another version.`)
  return openArchive(index, scope)
}
