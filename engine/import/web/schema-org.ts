import { isRecord } from '../../common/is-record.js'
import { readServings } from '../../recipe/servings.js'
import { type Found, leftOut } from '../read/found.js'
import { asText, ingredientsOf, paragraphs, type Render, stepsOf } from '../read/lines.js'
import { addressOf, type Data, listOf, nutritionOf, recordOf, timeOf } from '../read/values.js'
import { itemsOf, splitList } from './ingredients.js'
import { stepItems } from './steps.js'
import { phraseOf, wordsOf } from './text.js'
import { property, type Resolve, thingsIn } from './things.js'

const INGREDIENTS = ['recipeIngredient', 'recipeIngredients', 'ingredients', 'ingredient']
const STEPS = ['recipeInstructions', 'recipeInstruction', 'instructions', 'step']

interface Options {
  resolve?: Resolve
  /** What relative addresses start from. */
  base?: string
  render?: Render
  /** Whether each instruction is known to be one step. */
  keepsSteps?: boolean
}

/** Sites give the bare number for Google, and then the words. */
function servingsOf(texts: string[]): string {
  const [first = '', ...more] = texts.filter((it) => it && Number(it) !== 0)
  const worded = more.find((it) => it !== first)
  if (!worded || !Number(first)) return first
  return readServings(worded) === Number(first) ? worded : `${first} (${worded})`
}

/** WordPress's smaller copy of a picture, like soup-225x225.jpg. Some plugins list those first. */
const isResized = (address: string): boolean => /-\d{2,4}x\d{2,4}\.\w+(\?|$)/.test(address)

/** The addresses of a recipe's pictures, as written. The best is first. */
export const picturesOf = (thing: Data, resolve: Resolve): string[] =>
  resolve(property(thing, 'image', 'photo', 'thumbnailUrl'))
    .map((it) => (isRecord(it) ? listOf(property(it, 'url', 'contentUrl', '@id'))[0] : it))
    .map(phraseOf)
    .filter((it) => it && !it.includes('#'))
    .toSorted((a, b) => Number(isResized(a)) - Number(isResized(b)))

/** One schema.org Recipe, from JSON-LD or microdata. */
export function readRecipe(thing: Data, options: Options = {}): Found {
  const { resolve = listOf, base, render = asText, keepsSteps } = options
  const all = (...names: string[]) => resolve(property(thing, ...names))
  const texts = (...names: string[]) =>
    all(...names).map((it) => phraseOf(isRecord(it) ? property(it, 'name', 'value', '@value') : it))
  const first = (...names: string[]) => texts(...names).find(Boolean) ?? ''
  const terms = (name: string) =>
    texts(name).flatMap((it) => it.split(/[,，、;]/).map((term) => term.trim()))
  const time = (...names: string[]) => {
    const [value] = all(...names)
    if (!isRecord(value) || !('minValue' in value)) return timeOf(first(...names))
    return [...new Set([value.minValue, value.maxValue].map(timeOf))].filter(Boolean).join(' - ')
  }

  const notes = leftOut({
    'readers’ reviews and ratings': all('review', 'aggregateRating'),
    comments: all('comment'),
    'nutrition that is given as free text': all('nutrition').filter(phraseOf),
    'a video': all('video'),
    'the pictures of single steps': thingsIn(all(...STEPS)).some((it) => property(it, 'image')),
  })
  let ingredients = all(...INGREDIENTS).flatMap((it) => itemsOf(it))
  const written = property(thing, ...INGREDIENTS)
  const parts = ingredients.length === 1 ? splitList(ingredients[0]?.text ?? '') : []
  if (parts.length > (typeof written === 'string' ? 1 : 3)) {
    ingredients = parts.map((text) => ({ text }))
    notes.push('The ingredients were given as one line. Check where it was split.')
  }
  const diets = texts('suitableForDiet').map((it) =>
    (it.split('/').pop() ?? '').replace(/ ?Diet$/, '').replace(/(?<=[a-z])(?=[A-Z])/g, ' '),
  )
  const page = recordOf(thing.mainEntityOfPage)['@id'] ?? thing.mainEntityOfPage
  const recipe = {
    title: first('name', 'headline'),
    summary: paragraphs(wordsOf(all('description', 'summary')[0]).replaceAll('\n', '\n\n'), render),
    equipment: ingredientsOf(
      all('tool').flatMap((it) => itemsOf(it)),
      render,
    ),
    ingredients: ingredientsOf(ingredients, render),
    steps: stepsOf(stepItems(property(thing, ...STEPS), resolve, keepsSteps), render),
    notes: paragraphs(all('recipeNotes', 'notes').map(wordsOf).join('\n\n'), render),
    servings: servingsOf(texts('recipeYield', 'yield')),
    prepTime: time('prepTime'),
    cookTime: time('cookTime', 'performTime'),
    totalTime: time('totalTime'),
    category: terms('recipeCategory'),
    cuisine: terms('recipeCuisine'),
    tags: [...terms('keywords'), ...diets],
    nutrition: nutritionOf(all('nutrition'), phraseOf),
    source:
      [...new Set(texts('author', 'creator'))].filter((it) => it && !addressOf(it)).join(', ') ||
      first('publisher'),
    sourceUrl: addressOf(first('url'), base) || addressOf(page, base).replace(/#.*/, ''),
  }
  const photoUrl = picturesOf(thing, resolve)
    .map((it) => addressOf(it, base))
    .find(Boolean)
  return { recipe, id: '', photos: [], photoUrl, notes }
}
