import { htmlToText } from '../../markdown/text.js'
import { type Group, type Line, type Recipe, timeText } from '../../recipe/model.js'
import type { Item, PostContext } from '../wxr/item.js'
import { DELICIOUS_META } from '../wxr/recipe-items.js'
import { type Detail, PART_BLOCKS, readBlockCard } from './block-card.js'
import { mediaHtml, nutrient, uploadOf, videoHtml, withName, withNotes } from './parts.js'
import { nothing, type Plugin } from './plugin.js'
import {
  arrayMetaOf,
  entriesOf,
  fieldOf,
  listOf,
  metaOf,
  namesOf,
  termsOf,
  textOf,
} from './stored.js'

const NUTRIENTS =
  /^(servingSize|calories.*|(total|saturated|trans)Fat|cholesterol|sodium|potassium|totalCarbohydrate|dietaryFiber|sugars|protein)$/
/** Their units differ between the plugin's versions. */
const TRACE_NUTRIENTS =
  /^(vitamin.+|calcium|iron|thiamin|riboflavin|niacin|folate|biotin|pantothenicAcid|phosphorus|iodine|magnesium|zinc|selenium|copper|manganese|chromium|molybdenum|chloride|additionalNutritionalElements)$/
const PLAYERS = new Map([
  ['youtube', 'https://youtu.be/'],
  ['vimeo', 'https://vimeo.com/'],
])

function ingredientOf(stored: unknown): Line[] {
  const words = ['quantity', 'unit', 'ingredient'].map((key) => textOf(stored, key))
  return [{ html: withNotes(words.filter(Boolean).join(' '), textOf(stored, 'notes')) }]
}

function stepOf(stored: unknown, context: PostContext): Line[] {
  const html = [
    withName(textOf(stored, 'instructionTitle'), textOf(stored, 'instruction')),
    mediaHtml(textOf(stored, 'image'), context),
    videoHtml(textOf(stored, 'videoURL')),
  ]
  return [{ html: html.join('') }, { html: textOf(stored, 'instructionNotes'), isTip: true }]
}

/** A recipe of WP Delicious. Null if it is damaged. */
export function readDelicious(item: Item, context: PostContext): Recipe | null {
  const stored = arrayMetaOf(item, DELICIOUS_META)
  if (!stored) return null
  const html = (key: string): string => textOf(stored, key)
  const plain = (key: string): string => htmlToText(html(key))
  const time = (key: string): string =>
    timeText(Number(html(key)) * (/^(min|$)/.test(html(`${key}Unit`)) ? 1 : 60))
  const groups = (key: string, within: string, linesOf: typeof stepOf): Group[] =>
    listOf(stored, key).map((section) => ({
      name: textOf(section, 'sectionTitle'),
      lines: listOf(section, within).flatMap((each) => linesOf(each, context)),
    }))
  const ifShown = (flag: string, key: string): unknown[] =>
    listOf(stored, flag).includes('yes') ? listOf(stored, key) : []

  const pictures = ifShown('enableImageGallery', 'imageGalleryImages').map((image) =>
    mediaHtml(textOf(image, 'imageID'), context),
  )
  const videos = ifShown('enableVideoGallery', 'videoGalleryVids').map((video) =>
    videoHtml((PLAYERS.get(textOf(video, 'vidType')) ?? '') + textOf(video, 'vidID')),
  )
  const answers = listOf(stored, 'recipeFAQs').map(
    (faq) => `<h3>${textOf(faq, 'question')}</h3><div>${textOf(faq, 'answer')}</div>`,
  )
  const filled = entriesOf(stored).filter(([, value]) => textOf(value) || listOf(value).length)
  if (filled.some(([key]) => TRACE_NUTRIENTS.test(key))) {
    context.note('Vitamins and minerals were left out, as the export has no units for them.')
  }
  if (filled.some(([key]) => /equipments?$/i.test(key))) {
    context.note('The equipment of WP Delicious Pro was left out.')
  }
  const nutrition = filled.flatMap(([key]) => (NUTRIENTS.test(key) ? nutrient(key, html(key)) : []))
  const [heat, cost] = [plain('cookingTemp'), plain('estimatedCost')]
  return {
    title: htmlToText(item.title),
    summary: [html('recipeSubtitle'), html('recipeDescription'), ...pictures].join('\n\n'),
    ingredients: groups('recipeIngredients', 'ingredients', ingredientOf),
    steps: groups('recipeInstructions', 'instruction', stepOf),
    video: videos.join(''),
    notes: html('recipeNotes') + answers.join(''),
    image: uploadOf(metaOf(item, '_thumbnail_id'), context)?.url,
    servings: plain('noOfServings'),
    prepTime: time('prepTime'),
    cookTime: time('cookTime'),
    restTime: time('restTime'),
    difficulty: plain('difficultyLevel'),
    category: termsOf(item, 'recipe-course'),
    cuisine: termsOf(item, 'recipe-cuisine'),
    tags: [
      ...termsOf(item, 'recipe-tag', 'recipe-key', 'recipe-dietary', 'recipe-cooking-method'),
      ...namesOf(fieldOf(stored, 'recipeKeywords')),
    ],
    nutrition: [
      ...nutrient('calories', html('calories') ? '' : html('recipeCalories')),
      ...nutrition,
    ],
    facts: [
      ['Temperature', heat && `${heat} °${plain('cookingTempUnit') || 'C'}`],
      ['Cost', cost && `${plain('estimatedCostCurr') || '$'} ${cost}`],
      [
        'Season',
        namesOf(fieldOf(stored, 'bestSeason')).join(', ').replace('available', 'all year'),
      ],
    ],
  }
}

/** Later versions have a temperature and a cost too. */
const detailsOf = (count: number): Detail[] =>
  (
    [
      ['prepTime', 'displayPrepTime'],
      ['cookTime', 'displayCookingTime'],
      ['restTime', 'displayRestTime'],
      ['totalTime', 'displayTotalTime'],
      ['other', 'displayCookingTemp'],
      ['servings', 'displayServings'],
      ['other', 'displayEstimatedCost'],
      ['calories', 'displayCalories'],
    ] satisfies Detail[]
  ).filter(([key]) => count > 6 || key !== 'other')

export const delicious: Plugin = (context, mark) => ({
  blocks: {
    'delicious-recipes/dynamic-recipe-card'({ settings }) {
      const recipe = readBlockCard(settings, detailsOf(listOf(settings.details).length), context)
      return recipe && mark(recipe)
    },
    'delicious-recipes/dynamic-details': PART_BLOCKS.details,
    'delicious-recipes/dynamic-ingredients': PART_BLOCKS.ingredients,
    'delicious-recipes/dynamic-instructions': PART_BLOCKS.steps,
    'delicious-recipes/block-nutrition': PART_BLOCKS.nutrition,
    'delicious-recipes/block-recipe-buttons': nothing,
  },
})
