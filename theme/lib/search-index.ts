import {
  __,
  addFile,
  getField,
  getListPageLink,
  getOption,
  getPosts,
  getRecipe,
  getReviews,
  getTerms,
  getTheTerms,
  getTheTitle,
  type Post,
  type Term,
} from 'parboil'
import type { IndexRow, SearchIndex } from '../../components/lib/find/index-format.js'
import { SEARCH_INDEX_FILE } from './search-index-file.js'
import { rounded } from './votes.js'

const withParents = (term: Term | null): Term[] => (term ? [term, ...withParents(term.parent)] : [])

/** Each word once, and no amounts: nobody searches for those, and they would double the size. */
function wordsIn(lines: string[]): string {
  const text = lines.join(' ').toLowerCase()
  return [...new Set(text.match(/[\p{L}\p{M}\u00ad]+/gu))].sort().join(' ')
}

function searchIndex(): SearchIndex {
  const taxonomies = [
    ...new Set(['tag', 'category', 'cuisine', 'author', ...getOption('taxonomies')]),
  ]
  const terms = taxonomies.flatMap((taxonomy) => getTerms(taxonomy))
  const termNumbers = new Map(terms.map(({ url }, at) => [url, at]))
  const lists = new Map<string, number>()

  function rowOf(post: Post): IndexRow {
    const recipe = getRecipe(post)
    const lines = recipe?.ingredientLines ?? []
    const list = getListPageLink(post)
    if (list && !lists.has(list)) lists.set(list, lists.size)
    const own = taxonomies.flatMap((taxonomy) => getTheTerms(taxonomy, post)).flatMap(withParents)
    const { average, count, maxRating } = getReviews(post)
    return [
      post.id,
      getTheTitle(post),
      post.url,
      lists.get(list ?? '') ?? -1,
      post.date ?? '',
      recipe?.totalMinutes ?? 0,
      lines.length,
      wordsIn(lines),
      [...new Set(own)].flatMap(({ url }) => termNumbers.get(url) ?? []),
      Number(getField('maxRating', post) ?? getOption('maxRating')),
      post.formerIds,
      rounded(((average ?? 0) / maxRating) * getOption('maxRating')),
      count,
    ]
  }

  const recipes = getPosts().map(rowOf)
  return {
    version: 1,
    lists: [...lists.keys()],
    terms: terms.map(({ taxonomy, url, slug, name }) =>
      taxonomy === 'tag' ? [url, slug, name] : [url],
    ),
    // On most blogs, an author's name would match every recipe.
    topics: Object.fromEntries(
      terms.flatMap(({ taxonomy, slug, name }, at) =>
        taxonomy === 'tag' || taxonomy === 'author' ? [] : [[at, [taxonomy, slug, name]]],
      ),
    ),
    joiningWords: __('a, an, and, for, in, of, on, or, recipe, recipes, the, with'),
    recipes,
  }
}

addFile(SEARCH_INDEX_FILE, () => JSON.stringify(searchIndex()))
