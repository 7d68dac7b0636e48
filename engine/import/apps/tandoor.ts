import { meaningOf } from '../../content/structure/outline/headings.js'
import { timeText } from '../recipe/model.js'
import { leftOut } from '../read/found.js'
import {
  asMarkdown,
  asText,
  heading,
  ingredientsOf,
  type Item,
  paragraphs,
  splitNumbered,
  stepsOf,
} from '../read/lines.js'
import {
  amountText,
  type Data,
  lineOf,
  listOf,
  nameOf,
  namesOf,
  nutritionOf,
  recordOf,
  sourceOf,
  textOf,
  words,
} from '../read/values.js'
import { type App, photoBeside } from './app.js'

const TEMPLATE = /\{\{ ?(?:ingredients\[(\d+)\](?:\.(\w+))?|scale\(([\d.]+)\)) ?\}\}/g

function partsOf(item: Data): Record<string, string> {
  const amount = item.no_amount ? '' : amountText(item.amount)
  const named = (it: unknown, isPlural: unknown) =>
    ((isPlural || Number(item.amount) > 1) && lineOf(recordOf(it).plural_name)) || nameOf(it)
  const unit = item.no_amount ? '' : named(item.unit, item.always_use_plural_unit)
  const food = named(item.food, item.always_use_plural_food)
  return { amount, unit, food, note: lineOf(item.note), all: words(amount, unit, food) }
}

function ingredientOf(item: Data): Item {
  const { all = '', food = '', note = '' } = partsOf(item)
  if (item.is_header) return { text: note || food, isHeading: true }
  return { text: all && note ? `${all} (${note})` : all || note || lineOf(item.original_text) }
}

const inOrder = (value: unknown): Data[] =>
  listOf(value)
    .map(recordOf)
    .toSorted((a, b) => Number(a.order ?? 0) - Number(b.order ?? 0))

/** A step's text, with the ingredients that its templates stand for. */
function instructionOf({ instruction, ingredients }: Data): string {
  const parts = inOrder(ingredients).map((it) => new Map(Object.entries(partsOf(it))))
  return textOf(instruction).replace(
    TEMPLATE,
    (all, index, part = 'all', number) => number ?? parts[Number(index)]?.get(part) ?? all,
  )
}

/** Where a heading such as "### Source" starts what is no longer the method. */
const endOfMethod = (text: string): number | undefined =>
  [...text.matchAll(/^#+ (.+)/gm)].find((it) => meaningOf(it[1] ?? '')?.topic === 'other')?.index

export const tandoor: App = {
  name: 'Tandoor',
  matches: (data) =>
    'working_time' in data || listOf(data.steps).some((it) => 'instruction' in recordOf(it)),

  async read(data, beside) {
    const stored = inOrder(data.steps)
    const texts = stored.map(instructionOf)
    const last = texts.pop() ?? ''
    const end = endOfMethod(last) ?? last.length
    texts.push(last.slice(0, end).trim())

    const ingredients = stored.flatMap((step) => {
      const items = inOrder(step.ingredients).map(ingredientOf)
      return items[0] && !items[0].isHeading ? [...heading(lineOf(step.name)), ...items] : items
    })
    const steps = stored.flatMap((step, at) => {
      const text = texts[at] ?? ''
      const parts = stored.length === 1 ? splitNumbered(text) : [text]
      return text ? [...heading(lineOf(step.name)), ...parts.map((text) => ({ text }))] : []
    })
    const { calories, carbohydrates, fats, proteins } = recordOf(data.nutrition)
    const [servings, unit] = [amountText(data.servings), lineOf(data.servings_text)]
    const recipe = {
      title: lineOf(data.name),
      summary: paragraphs(data.description, asText),
      ingredients: ingredientsOf(ingredients, asText),
      steps: stepsOf(steps, asMarkdown),
      notes: paragraphs(last.slice(end), asMarkdown),
      servings:
        /^\d/.test(unit) && parseFloat(unit) === Number(servings)
          ? unit
          : words(servings, /\d/.test(unit) ? `(${unit})` : unit),
      prepTime: timeText(Number(data.working_time)),
      cookTime: timeText(Number(data.waiting_time)),
      tags: namesOf(data.keywords),
      nutrition: nutritionOf({ calories, carbohydrates, fats, proteins }, amountText),
      ...sourceOf(data.source_url),
    }
    const notes = leftOut({ 'the times of single steps': stored.some((it) => Number(it.time)) })
    if (texts.some((text) => /\{[{%]/.test(text))) {
      notes.push('A template in a step could not be filled in, and shows as text.')
    }
    return { recipe, id: '', photos: await photoBeside(beside, 'image'), notes }
  },
}
