import { escapeHtml } from '../../../../common/escape.js'
import { scaleIngredient } from '../../../../recipe/scaling/scale.js'
import { htmlToText } from '../../../markdown/text.js'
import type { Line } from '../../../recipe/model.js'
import type { PostContext } from '../../wxr/item.js'
import { withNotes } from '../parts.js'
import { fieldOf, listOf, textOf } from '../stored.js'

const UNKNOWN_REL =
  'Links of ingredients or equipment took nofollow from a setting that is not in the export, and ' +
  'are plain links now. Give those that are paid rel="sponsored".'

const joined = (...words: string[]): string => words.filter(Boolean).join(' ')
const amountOf = (stored: unknown): string =>
  joined(textOf(stored, 'amount'), textOf(stored, 'unit'))

/** A recipe has links of its own (`custom`), or those that the site keeps for each name (`global`). */
function linkedName(thing: unknown, kind: string, links: string, context: PostContext): string {
  const name = textOf(thing, 'name')
  const term = (key: string) => context.termMeta(textOf(thing, 'id'), `wprmp_${kind}_${key}`)
  const shared = { url: term('link'), nofollow: term('link_nofollow'), eafl: term('eafl') }
  const isOwn = links === 'custom' || (!links && textOf(fieldOf(thing, 'link'), 'url'))
  const link = isOwn ? fieldOf(thing, 'link') : shared
  const [url, rel] = [textOf(link, 'url'), textOf(link, 'nofollow')]
  if (Number(textOf(link, 'eafl'))) context.note('A link from Easy Affiliate Links was left out.')
  if (!url || /<a\s/.test(name)) return name
  if (rel === 'default') context.note(UNKNOWN_REL)
  const mark = rel === 'nofollow' || rel === 'sponsored' ? ` rel="${rel}"` : ''
  return `<a href="${escapeHtml(url)}"${mark}>${name}</a>`
}

/** "2 cups (250 g) flour", in a form in which both amounts scale. */
function withAmounts(thing: unknown, name: string): string {
  const amount = amountOf(thing)
  const other = listOf(thing, 'converted')
    .filter((it) => textOf(it, 'amount') && textOf(it, 'unit') !== textOf(thing, 'unit'))
    .map(amountOf)[0]
  if (!other) return joined(amount, name)
  const usual = joined(amount, `(${other})`, name)
  // In "2 cans (800 g)", the weight would be taken for that of each.
  const isSize = scaleIngredient(htmlToText(usual), { factor: 2 }).includes(
    `(${htmlToText(other)})`,
  )
  return isSize ? joined(amount, name, `(${other} in all)`) : usual
}

/** An ingredient, or a piece of equipment. */
export function thingOf(
  thing: unknown,
  kind: 'ingredient' | 'equipment',
  links: string,
  context: PostContext,
): Line {
  const words = withAmounts(thing, linkedName(thing, kind, links, context))
  return { html: withNotes(words, textOf(thing, 'notes')) }
}
