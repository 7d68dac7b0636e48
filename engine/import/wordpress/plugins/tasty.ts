import { meaningOf } from '../../../settings/key-names.js'
import { htmlToText } from '../../markdown/text.js'
import { parse } from '../../markdown/tree.js'
import type { Recipe } from '../../recipe/model.js'
import type { Item, PostContext } from '../wxr/item.js'
import { nutrient, uploadOf, videoHtml } from './parts.js'
import { metaOf, namesOf, termsOf } from './stored.js'
import { typedGroups } from './typed-lists.js'

const NUTRIENTS =
  'serving_size calories sugar sodium fat saturated_fat unsaturated_fat trans_fat carbohydrates fiber protein cholesterol'

/** A recipe of Tasty Recipes. Its fields are free text. */
export function readTasty(item: Item, context: PostContext): Recipe {
  const html = (key: string): string => metaOf(item, key).replace(/\r\n?/g, '\n')
  const plain = (key: string): string => htmlToText(html(key))

  /** Older recipes have a field in place of the taxonomy. */
  function terms(name: string): string[] {
    const names = termsOf(item, `tasty_recipe_${name}`)
    return names.length > 0 ? names : namesOf(html(name))
  }

  if (Number(plain('nutrifox_id'))) context.note('A nutrition label from Nutrifox was left out.')
  return {
    title: htmlToText(item.title),
    summary: html('description'),
    ingredients: typedGroups(parse(html('ingredients')), 'ingredients'),
    steps: typedGroups(parse(html('instructions')), 'steps'),
    video: videoHtml(html('video_url')),
    notes: html('notes'),
    image: uploadOf(html('_thumbnail_id'), context)?.url,
    servings: plain('yield'),
    prepTime: plain('prep_time'),
    cookTime: plain('cook_time'),
    totalTime: plain('total_time'),
    category: terms('category'),
    cuisine: terms('cuisine'),
    tags: [...namesOf(html('keywords')), ...terms('method'), ...terms('diet')],
    source: plain('author_name'),
    nutrition: NUTRIENTS.split(' ').flatMap((key) => nutrient(key, html(key))),
    ...moreTime(plain('additional_time_label'), plain('additional_time_value')),
  }
}

/** Without a name for it, a further time is one of rest. */
function moreTime(label: string, time: string): Partial<Recipe> {
  const name = label.replace(/:$/, '')
  return !name || meaningOf(name)?.key === 'restTime'
    ? { restTime: time }
    : { facts: [[name, time]] }
}
