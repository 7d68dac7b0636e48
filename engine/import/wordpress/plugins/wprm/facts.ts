import { htmlToText } from '../../../markdown/text.js'
import { type Fact, type Recipe, timeText } from '../../../recipe/model.js'
import type { Item, PostContext } from '../../wxr/item.js'
import { nutrient, uploadOf } from '../parts.js'
import { arrayMetaOf, listOf, metaOf, termsOf, textOf } from '../stored.js'

const UNITS = new Map(
  Object.entries({ vitamin_a: 'IU', vitamin_c: 'mg', calcium: 'mg', iron: 'mg' }),
)
const KNOWN_TAXONOMY =
  /^(?!wprm_)|^wprm_(course|cuisine|keyword|suitablefordiet|ingredient.*|equipment|glossary_term)$/

const plain = (item: Item, key: string): string => htmlToText(metaOf(item, `wprm_${key}`))

function nutritionOf(item: Item): Fact[] {
  return [...item.meta.keys()].flatMap((key): Fact[] => {
    const name = /^wprm_nutrition_(\w+)$/.exec(key)?.[1]
    if (!name || name === 'serving_unit') return []
    const unit =
      name === 'serving_size' ? plain(item, 'nutrition_serving_unit') || 'g' : UNITS.get(name)
    return nutrient(name, metaOf(item, key), unit)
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
  const ownTaxonomies = item.terms.map((it) => it.taxonomy).filter((it) => !KNOWN_TAXONOMY.test(it))
  if (listOf(arrayMetaOf(item, 'wprm_custom_fields')).some((it) => textOf(it))) {
    context.note("A recipe's custom fields were left out.")
  }
  if (Number(plain(item, 'servings_advanced_enabled'))) {
    context.note("The size of a recipe's baking pan was left out.")
  }
  return {
    image: uploadOf(metaOf(item, '_thumbnail_id'), context)?.url,
    category: termsOf(item, 'wprm_course'),
    cuisine: termsOf(item, 'wprm_cuisine'),
    tags: termsOf(item, 'wprm_keyword', 'wprm_suitablefordiet', ...ownTaxonomies),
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
