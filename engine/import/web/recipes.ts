import { decodeAddress } from '../../formats/markdown/targets.js'
import type { Found } from '../read/found.js'
import { addressOf, type Data } from '../read/values.js'
import type { Beside } from '../unpack/zip.js'
import { chooseRecipes } from './choose.js'
import type { Page } from './page.js'
import { picturesOf, readRecipe } from './schema-org.js'
import { phraseOf } from './text.js'
import { isA, resolverOf, thingsIn } from './things.js'

const CREDIT =
  'These are drafts. Their words and photos are their author’s, so ask before you publish them, or use your own. Then remove draft: true.'
const TRACKING = /^(utm_|fbclid$|gclid$|mc_[ce]id$)/
/** A page that someone else wrote must not be able to fill the site. */
const MOST_FETCHED = 50

const isRecipe = (thing: Data): boolean => isA(thing, 'Recipe')

function withoutTracking(address: string): string {
  const url = URL.parse(address)
  if (!url) return ''
  url.hash = ''
  for (const key of [...url.searchParams.keys()])
    if (TRACKING.test(key)) url.searchParams.delete(key)
  return url.href
}

/** The recipes of a page, or of JSON alone, as drafts. `fetchedFrom` is where the page really is. */
export async function recipesOn(
  page: Partial<Page>,
  { fetchedFrom = '', beside }: { fetchedFrom?: string; beside?: Beside },
): Promise<Found[]> {
  const things = thingsIn(page.jsonLd)
  const resolve = resolverOf(things)
  const own = fetchedFrom || page.url
  const base = addressOf(page.base, own) || own
  const read = (among: Data[]) =>
    among.filter(isRecipe).map((thing) => ({ thing, found: readRecipe(thing, { resolve, base }) }))
  const chosen = chooseRecipes(read(things), read(thingsIn(page.microdata)), page)
  if (fetchedFrom && chosen.length > MOST_FETCHED) {
    throw new Error(`it has more than ${MOST_FETCHED} recipes, so save it and import the file`)
  }

  for (const { thing, found } of chosen) {
    const { recipe, notes } = found
    const address = withoutTracking(page.url || recipe.sourceUrl || fetchedFrom)
    recipe.title ||= phraseOf(page.title)
    recipe.sourceUrl = withoutTracking(fetchedFrom) || address
    recipe.source ||= phraseOf(page.siteName)
    found.id = address && `${address.replace(/^https?:\/\/(www\.)?/, '')} ${recipe.title}`
    found.isDraft = true
    notes.push(CREDIT)
    if (!recipe.sourceUrl) notes.push('These do not say where they are from. Add a sourceUrl.')

    const [written] = picturesOf(thing, resolve)
    const saved = written && !addressOf(written) && (await beside?.(decodeAddress(written)))
    if (saved) Object.assign(found, { photos: [saved], photoUrl: '' })
    else found.photoUrl ||= addressOf(written, address) || addressOf(page.image, base)
    if (written && !saved && !found.photoUrl) notes.push('The photo of these was not found.')
  }
  return chosen.map(({ found }) => found)
}
