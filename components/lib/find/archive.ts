import type { Criteria } from './criteria.js'
import type { Scope, SearchIndex } from './index-format.js'
import { createSearch } from './search.js'
import { sorted } from './sort.js'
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
  /** 0 if its total time is not known. */
  minutes: number
}

export interface Tag {
  slug: string
  name: string
  count: number
}

export interface Archive {
  size: number
  /** The recipes that meet all but the rating, in the order asked for, else by relevance or newest first. */
  find(criteria: Criteria): Found[]
  /** The most used first. */
  tags: Tag[]
  tagsLike(text: string): Tag[]
  /** The categories and the like that its recipes have. */
  topics: { taxonomy: string; slug: string; name: string }[]
  hasAverages: boolean
}

const TIMEOUT_MS = 20_000

/** What is unknown cannot be said to be within a limit. */
const isWithin = (value: number, limit: number): boolean => !limit || (value > 0 && value <= limit)

export function openArchive(index: SearchIndex, scope: Scope): Archive {
  const term = index.terms.findIndex(([url]) => url === scope.term)
  const topics = new Map(
    Object.entries(index.topics ?? {}).map(([at, [taxonomy, slug, name]]) => [
      Number(at),
      { taxonomy, slug, name },
    ]),
  )
  const recipes = index.recipes.flatMap((row, place) => {
    const [id, title, url, list, date, minutes, count, ingredientWords, terms, ...rest] = row
    const [maxRating, former, average = 0, votes = 0] = rest
    if ((scope.term && !terms.includes(term)) || !date.startsWith(scope.date ?? '')) return []
    return {
      id,
      title,
      url,
      list: index.lists[list],
      ids: [id, ...former],
      maxRating,
      minutes,
      count,
      average,
      votes,
      place,
      ingredientWords,
      termWords: terms.map((at) => index.terms[at]?.[2] ?? topics.get(at)?.name ?? '').join(' '),
      tags: terms.flatMap((at) => index.terms[at]?.[1] ?? []),
      topics: terms.flatMap((at) => topics.get(at) ?? []),
    }
  })
  const used = new Set(recipes.flatMap((it) => it.topics))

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
    topics: [...topics.values()].filter((it) => used.has(it) && it !== topics.get(term)),
    hasAverages: recipes.some((it) => it.votes > 0),
    find({ s, tag, time, ingredients, category, cuisine, average, sort }) {
      const wanted = Object.entries({ category, cuisine }).filter(([, slug]) => slug)
      const found = s ? (search ??= createSearch(recipes, index.joiningWords))(s) : recipes
      const isWanted = (recipe: (typeof recipes)[number]): boolean =>
        tag.every((slug) => recipe.tags.includes(slug)) &&
        wanted.every(([taxonomy, slug]) =>
          recipe.topics.some((it) => it.taxonomy === taxonomy && it.slug === slug),
        ) &&
        isWithin(recipe.minutes, time) &&
        isWithin(recipe.count, ingredients) &&
        (!average || recipe.average >= average)
      return sorted(found.filter(isWanted), sort)
    },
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
