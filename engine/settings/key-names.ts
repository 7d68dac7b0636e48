import { foldKey } from '../formats/data/fold-key.js'
import { entriesOf, type ListName, wordsOf } from '../recipe/vocabulary/words.js'

/** Their other names are under `keys` in recipe/languages/. */
export const CANONICAL_KEYS = [
  'title',
  'slug',
  'id',
  'type',
  'template',
  'excerpt',
  'description',
  'date',
  'draft',
  'image',
  'imageCredit',
  'maxRating',
  'tags',
  'category',
  'categories',
  'cuisine',
  'author',
  'aliases',
  'servings',
  'yield',
  'prepTime',
  'cookTime',
  'restTime',
  'totalTime',
  'difficulty',
  'rating',
  'source',
  'sourceUrl',
  'ingredients',
  'steps',
  'components',
  'notes',
  'tips',
  'equipment',
  'nutrition',
  'calories',
] as const

export type CanonicalKey = (typeof CANONICAL_KEYS)[number]

export const isCanonicalKey = (key: string): key is CanonicalKey =>
  CANONICAL_KEYS.some((it) => it === key)

/** The canonical key for each folded name. Of two names in one file, the lower rank counts. */
const KEY_NAMES = new Map<string, { key: CanonicalKey; rank: number }>()
for (const key of CANONICAL_KEYS) {
  const others = entriesOf('keys', undefined, key).flatMap(({ spellings }) => spellings)
  const names = [...new Set([key, ...others].map(foldKey))]
  names.forEach((name, rank) => KEY_NAMES.set(name, { key, rank }))
}

/** What the site's `keys` say of a key, or else the tables. Null for a key that is the author's own. */
export function meaningOf(
  name: string,
  keys: Record<string, string> = {},
): { key: CanonicalKey; rank: number } | null {
  const folded = foldKey(name)
  const own = Object.hasOwn(keys, folded) ? keys[folded] : undefined
  if (own) return isCanonicalKey(own) ? { key: own, rank: -1 } : null
  return KEY_NAMES.get(folded) ?? null
}

/** The names in a list of the language files, folded as keys are. */
export const foldedNames = (list: ListName): Set<string> => new Set(wordsOf(list).map(foldKey))
