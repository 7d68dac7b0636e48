import { htmlToText } from '../../../markdown/text.js'
import { type Fact, type Recipe, timeText } from '../../../recipe/model.js'
import type { Item, PostContext } from '../../wxr/item.js'
import { metaOf, termsOf } from '../stored.js'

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

function nutritionOf(item: Item): Fact[] {
  return [...item.meta.keys()].flatMap((key): Fact[] => {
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

/** All of a recipe but its texts and lists. */
export function factsOf(item: Item, context: PostContext): Partial<Recipe> {
  const [prep = 0, cook = 0, custom = 0, total] = ['prep', 'cook', 'custom', 'total'].map(
    (name) => Math.max(0, Number(plain(item, `${name}_time`))) || 0,
  )
  const label = plain(item, 'custom_time_label').replace(/:$/, '')
  const servings = plain(item, 'servings')
  const isCredited = plain(item, 'author_display') === 'custom'
  return {
    image: context.attachment(metaOf(item, '_thumbnail_id'))?.url,
    category: termsOf(item, 'wprm_course'),
    cuisine: termsOf(item, 'wprm_cuisine'),
    tags: termsOf(item, 'wprm_keyword', 'wprm_suitablefordiet'),
    servings: Number(servings) <= 0 ? '' : `${servings} ${plain(item, 'servings_unit')}`.trim(),
    prepTime: timeText(prep),
    cookTime: timeText(cook),
    restTime: label ? '' : timeText(custom),
    totalTime: timeText(total || (custom && prep + cook + custom)),
    source: isCredited ? plain(item, 'author_name') : '',
    sourceUrl: isCredited ? plain(item, 'author_link') : '',
    nutrition: nutritionOf(item),
    facts: [
      [label, timeText(custom)],
      ['Cost', plain(item, 'cost')],
    ],
  }
}
