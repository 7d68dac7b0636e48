import { nearMiss } from '../../common/near-miss.js'
import { foldKey } from '../../formats/data/fold-key.js'
import { maxRating } from '../../formats/data/schema.js'
import { CANONICAL_KEYS, meaningOf } from '../../settings/key-names.js'
import type { Settings } from '../../settings/settings.js'
import { isOwnTaxonomy } from './plan/terms.js'
import type { Item } from './wxr/item.js'

/** WordPress's hidden fields, and what plugins keep for themselves. */
const NOISE =
  /^(_|wprm_|delicious_recipes_|wpzoom[-_]|rank_math_|ao_post_|ampforwp|dsq_|jetpack_|site-(sidebar|content|post)-|ast-|theme-transparent)|^(enclosure|footnotes|classic-editor-remember)$|cache|transient|(views?|shares?)_?count/i
/** Keys that mean something to Parboil without being canonical keys. */
const MEANINGFUL =
  /^(publish(ed)?|url|link|recipe|params|extra|taxonomies|times?|imagealt|lastmod|updated|modified|lastmodifiedat|sticky|noindex|seodescription|feedguid|prepara.*|)$/
const SERIALISED = /^(a|O):\d+:[{"]/
const MAX_LETTERS = 30_000

/** The post's own fields. One whose name Parboil would read gets `wp_` before it. */
export function customFields(
  item: Item,
  settings: Settings,
  note: (message: string) => void,
): Record<string, unknown> {
  const fields = new Map<string, unknown>()
  const others = item.terms.filter(
    ({ taxonomy }) =>
      isOwnTaxonomy(taxonomy) && ![...settings.taxonomies, 'cuisine'].includes(taxonomy),
  )
  const meta = new Map(item.meta)
  for (const { taxonomy, name } of others) meta.set(taxonomy, [...(meta.get(taxonomy) ?? []), name])
  let room = MAX_LETTERS
  for (const [key, all] of meta) {
    const values = [...new Set(all)].filter((it) => it && it !== 'a:0:{}')
    if (NOISE.test(key) || values.length === 0) continue
    const scale = foldKey(key) === 'maxrating' ? maxRating.safeParse(values[0]).data : undefined
    const size = key.length + values.join().length
    if (scale) fields.set('maxRating', scale)
    else if (size > room || values.some((it) => SERIALISED.test(it))) {
      note(`The custom field "${key}" is a plugin's data or very long, and was left out.`)
    } else {
      room -= size
      const isTaken =
        meaningOf(key, settings.keys) ||
        MEANINGFUL.test(foldKey(key)) ||
        nearMiss(key, CANONICAL_KEYS) ||
        settings.taxonomies.some((it) => foldKey(it) === foldKey(key))
      const typed = values.map((it) => (/^(0|[1-9]\d{0,8})$/.test(it) ? Number(it) : it))
      fields.set(isTaken ? `wp_${key || 'field'}` : key, typed.length === 1 ? typed[0] : typed)
    }
  }
  return Object.fromEntries(fields)
}

/** WordPress's own bookkeeping, and the fields of the plugins that the import reads. */
const ACCOUNTED_FOR =
  /^_(edit_|wp_|oembed_|thumbnail_id|pingme|encloseme)|^(enclosure|classic-editor-remember)$|yoast|rank_math|wprm|tasty|wpzoom|delicious|^_dr_/

/** The names of the fields that are left out as another plugin's own. */
export const droppedFields = ({ meta }: Item): string[] =>
  [...meta].flatMap(([key, values]) =>
    NOISE.test(key) && !ACCOUNTED_FOR.test(key) && values.some((it) => it && it !== '[]')
      ? key
      : [],
  )
