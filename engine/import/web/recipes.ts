import { decodeAddress } from '../../formats/markdown/targets.js'
import type { Found } from '../read/found.js'
import { addressOf, type Data } from '../read/values.js'
import type { Beside } from '../unpack/zip.js'
import type { Page } from './page.js'
import { INGREDIENTS, picturesOf, readRecipe, STEPS } from './schema-org.js'
import { phraseOf } from './text.js'
import { isA, property, resolverOf, thingsIn } from './things.js'

const CREDIT =
  'These are drafts. Their words and photos are their author’s, so ask before you publish them, or use your own. Then remove draft: true.'
const TRACKING = /^(utm_|fbclid$|gclid$|mc_[ce]id$)/
const LISTS = [
  ['ingredients', INGREDIENTS],
  ['steps', STEPS],
] as const

const titleOf = (thing: Data): string => phraseOf(property(thing, 'name', 'headline')).toLowerCase()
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
  const read = (thing: Data) => ({ thing, found: readRecipe(thing, { resolve, base }) })
  const isFilled = ({ found: { recipe } }: ReturnType<typeof read>) =>
    recipe.ingredients.length + recipe.steps.length > 0
  // Teasers for other recipes have neither ingredients nor steps.
  const stated = things.filter(isRecipe).map(read)
  const marked = thingsIn(page.microdata).filter(isRecipe).map(read)
  const chosen =
    [stated.filter(isFilled), marked.filter(isFilled), stated, marked].find(
      (it) => it.length > 0,
    ) ?? []
  const filled = chosen.some(isFilled) ? chosen : chosen.slice(0, 1)

  const results = new Map<string, Found>()
  for (const { thing, found } of filled) {
    const { recipe, notes } = found
    const isOnly = filled.length === 1
    // A page may say the same recipe twice, each time with a part missing.
    const twins = [...stated, ...marked].filter(
      (it) => isOnly || titleOf(it.thing) === titleOf(thing),
    )
    for (const [topic, [key = '']] of LISTS) {
      if (recipe[topic].length > 0) continue
      recipe[topic] = twins.map((it) => it.found.recipe[topic]).find((it) => it.length > 0) ?? []
      if (recipe[topic].length > 0 || !isOnly) continue
      recipe[topic] = readRecipe({ [key]: page.listUnder?.(topic) }).recipe[topic]
      if (recipe[topic].length > 0)
        notes.push(`The ${topic} were taken from the page’s text. Check them.`)
    }
    const same = JSON.stringify([recipe.title, recipe.ingredients, recipe.steps])
    if (results.has(same) || (!isFilled({ thing, found }) && !recipe.title)) continue
    results.set(same, found)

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
  return [...results.values()]
}
