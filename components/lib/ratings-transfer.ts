import { download, isRecord } from './json-file.js'
import { RATING_PREFIX, type Reader } from './reader.js'

const FORMAT = 'parboil-ratings'
const VERSION = 1
/** These keep a file within what a browser lets one site store. */
const MAX_BYTES = 2_000_000
const MAX_RATINGS = 20_000
/** The highest `maxRating` that a site can set. */
const MAX_STARS = 20

type Refusal = 'foreign' | 'huge' | 'damaged' | 'newer'

export interface Result {
  outcome: 'exported' | 'imported' | 'empty' | 'unsaved' | Refusal
  count?: number
}

const isRating = ([id, stars]: [string, unknown]): boolean =>
  id !== '' &&
  typeof stars === 'number' &&
  Number.isInteger(stars) &&
  stars > 0 &&
  stars <= MAX_STARS

/** Offers every stored rating as a download. */
export function exportRatings(reader: Reader): Result {
  const ratings = [...reader.stored]
    .filter(([key]) => key.startsWith(RATING_PREFIX))
    .map(([key, stars]): [string, unknown] => [key.slice(RATING_PREFIX.length), stars])
    .filter(isRating)
    .sort(([a], [b]) => (a < b ? -1 : 1))
  if (ratings.length === 0) return { outcome: 'empty' }
  download('ratings', { format: FORMAT, version: VERSION, ratings: Object.fromEntries(ratings) })
  return { outcome: 'exported', count: ratings.length }
}

function readRatings(text: string): [string, unknown][] | Refusal {
  let file: unknown
  try {
    file = JSON.parse(text)
  } catch {
    return text.includes(FORMAT) ? 'damaged' : 'foreign'
  }
  if (!isRecord(file) || file.format !== FORMAT) return 'foreign'
  if (typeof file.version === 'number' && file.version > VERSION) return 'newer'
  if (file.version !== VERSION || !isRecord(file.ratings)) return 'damaged'
  const ratings = Object.entries(file.ratings)
  if (ratings.length > MAX_RATINGS) return 'huge'
  return ratings.every(isRating) ? ratings : 'damaged'
}

/** Stores all of a file's ratings, or none. Where both have a recipe, the file's rating wins. */
export async function importRatings(reader: Reader, file: Blob): Promise<Result> {
  const ratings =
    file.size > MAX_BYTES ? 'huge' : await file.text().then(readRatings, (): Refusal => 'damaged')
  if (typeof ratings === 'string') return { outcome: ratings }
  const stored = ratings.map(([id, stars]) => reader.store(RATING_PREFIX + id, stars))
  return { outcome: stored.includes(false) ? 'unsaved' : 'imported', count: ratings.length }
}
