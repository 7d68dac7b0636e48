import { htmlToText } from '../../../markdown/text.js'
import type { Item, PostContext } from '../../wxr/item.js'
import { metaOf } from './recipe.js'

/** The plugin stores bare numbers. These are the units that it shows them with. */
const UNITS = new Map(
  Object.entries({
    kcal: 'calories',
    mg: 'cholesterol sodium potassium vitamin_c calcium iron',
    IU: 'vitamin_a',
    g: 'carbohydrates protein fat saturated_fat polyunsaturated_fat monounsaturated_fat trans_fat fiber sugar',
  }).flatMap(([unit, names]) => names.split(' ').map((name) => [name, unit] as const)),
)

const plain = (item: Item, key: string): string => htmlToText(metaOf(item, `wprm_${key}`))
const minutesOf = (item: Item, name: string): number =>
  Math.max(0, Math.round(Number(plain(item, `${name}_time`)))) || 0

function timeText(minutes: number): string {
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60]
  return [hours && `${hours} hr`, rest && `${rest} min`].filter(Boolean).join(' ')
}

function servingsOf(item: Item): string | number {
  const [amount, unit] = [plain(item, 'servings'), plain(item, 'servings_unit')]
  if (Number(amount) <= 0) return ''
  return unit ? `${amount} ${unit}` : Number(amount) || amount
}

export function nutritionOf(item: Item): [string, string][] {
  return [...item.meta.keys()].flatMap((key): [string, string][] => {
    const name = /^wprm_nutrition_(\w+)$/.exec(key)?.[1]
    const amount = name ? plain(item, `nutrition_${name}`) : ''
    if (!name || !amount || name === 'serving_unit') return []
    const unit =
      name === 'serving_size' ? plain(item, 'nutrition_serving_unit') || 'g' : UNITS.get(name)
    const label = name
      .replaceAll('_', ' ')
      .replace(/(?<=^vitamin ).+/, (kind) => kind.toUpperCase())
    return [[label, unit && /\d$/.test(amount) ? `${amount} ${unit}` : amount]]
  })
}

/** A recipe's front matter, without the keys that it has no value for. */
export function fieldsOf(item: Item, context: PostContext): Record<string, unknown> {
  const terms = (...taxonomies: string[]) =>
    item.terms.filter(({ taxonomy }) => taxonomies.includes(taxonomy)).map(({ name }) => name)
  const [prep = 0, cook = 0, custom = 0, total] = ['prep', 'cook', 'custom', 'total'].map((name) =>
    minutesOf(item, name),
  )
  const picture = context.attachment(metaOf(item, '_thumbnail_id'))
  const nutrition = nutritionOf(item)
  const cuisines = terms('wprm_cuisine')
  const isCredited = plain(item, 'author_display') === 'custom'
  const fields = {
    image: picture && context.address(picture.url, true),
    category: terms('wprm_course'),
    cuisine: cuisines.length === 1 ? cuisines[0] : cuisines,
    tags: terms('wprm_keyword', 'wprm_suitablefordiet'),
    servings: servingsOf(item),
    prepTime: timeText(prep),
    cookTime: timeText(cook),
    restTime: plain(item, 'custom_time_label') ? '' : timeText(custom),
    totalTime: timeText(total || (custom && prep + cook + custom)),
    source: isCredited && plain(item, 'author_name'),
    sourceUrl: isCredited && plain(item, 'author_link'),
    nutrition: nutrition.length > 0 && Object.fromEntries(nutrition),
  }
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => (Array.isArray(value) ? value.length : value)),
  )
}

/** Facts as lines of text: those that front matter has no key for, or all of a further recipe. */
export function factLines(item: Item, isFirst: boolean): string[] {
  const time = (name: string) => timeText(minutesOf(item, name))
  const label = plain(item, 'custom_time_label').replace(/:$/, '')
  const facts = [
    [!isFirst && 'Servings', servingsOf(item)],
    [!isFirst && 'Prep time', time('prep')],
    [!isFirst && 'Cook time', time('cook')],
    [label || (!isFirst && 'Rest time'), time('custom')],
    [!isFirst && 'Total time', time('total')],
    ['Cost', plain(item, 'cost')],
  ]
  return facts.filter((fact) => fact.every(Boolean)).map((fact) => fact.join(': '))
}
