import type { AuthorRating } from '../recipe.js'

const FULL = /[⭐★🌟]/gu
const EMPTY = /[☆✩]/gu
const STARS = /^[⭐★🌟][⭐★🌟☆✩½]*$/u
const NUMBER = /^(\d{1,3}(?:[.,]\d\d?)?)(?:[^\d,.%-]{1,12}(\d{1,3}))?(?:\p{L}{0,10}|[⭐★])$/u

/**
 * `4`, `4/5`, `8 out of 10` or `★★★★☆`. `usual` is the number of stars where none is given. Null
 * for anything else, since `rating: easy` is an author's own key, and 0 is an unfilled one.
 */
export function readRating(written: unknown, usual: number): AuthorRating | null {
  const text = typeof written === 'string' ? written.replace(/[\s\ufe0f]/g, '') : ''
  if (STARS.test(text)) {
    const rating = (text.match(FULL)?.length ?? 0) + (text.includes('½') ? 0.5 : 0)
    const empty = text.match(EMPTY)?.length ?? 0
    return { rating, maxRating: empty ? Math.ceil(rating) + empty : rating <= usual ? usual : null }
  }
  const [, number = '', outOf] = NUMBER.exec(text) ?? []
  const rating = Number(number.replace(',', '.'))
  const max = outOf ? Number(outOf) : usual
  return rating > 0 ? { rating, maxRating: rating <= max ? max : null } : null
}
