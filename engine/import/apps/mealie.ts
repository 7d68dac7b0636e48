import { isRecord } from '../../common/is-record.js'
import { foldKey } from '../../formats/data/fold-key.js'
import { PICTURE } from '../../formats/markdown/targets.js'
import { NUMBER, readNumber } from '../../recipe/numbers/numbers.js'
import { leftOut, photoAddress } from '../read/found.js'
import { asMarkdown, asText, heading, ingredientsOf, paragraphs, stepsOf } from '../read/lines.js'
import {
  amountText,
  type Data,
  lineOf,
  listOf,
  nameOf,
  namesOf,
  nutritionOf,
  ratingOf,
  recordOf,
  sourceOf,
  textOf,
  timeOf,
  words,
} from '../read/values.js'
import { type App, photoBeside } from './app.js'

const FIRST_NUMBER = new RegExp(NUMBER, 'u')

/** Zips write `org_url`, and the API `orgURL`. Both become `orgurl`. */
const folded = (value: unknown): Data =>
  Object.fromEntries(Object.entries(recordOf(value)).map(([key, it]) => [foldKey(key), it]))

/** Early versions have plain texts where later ones have objects. */
const entriesOf = (value: unknown, key: string): Data[] =>
  listOf(value).map((it) => (isRecord(it) ? folded(it) : { [key]: it }))

function ingredientText(item: Data): string {
  const quantity = Number(item.quantity) || 0
  const named = (it: unknown) => (quantity > 1 && lineOf(folded(it).pluralname)) || nameOf(it)
  const [unit, food] = [named(item.unit), named(item.food ?? item.referencedrecipe)]
  const [note, original] = [lineOf(item.note), lineOf(item.originaltext)]
  const isUnparsed = !unit && !food && (item.disableamount || quantity <= 1)
  if (isUnparsed && (item.disableamount || !original.includes(note))) return note || original
  // Mealie's parser loses words, so the line as typed is better, unless it was edited since.
  const typed = readNumber(FIRST_NUMBER.exec(original.slice(0, 200))?.[0] ?? '') ?? 0
  const isCurrent =
    (isUnparsed || Math.abs(typed - quantity) < 0.01) &&
    [nameOf(item.food), ...note.split(/[\s,]+/)].every((it) =>
      original.toLowerCase().includes(it.toLowerCase()),
    )
  if (original && isCurrent) return original
  if (isUnparsed) return note || lineOf(item.display)
  const amount = words(amountText(quantity), unit)
  return food && note ? `${words(amount, food)}, ${note}` : words(amount, food, note)
}

function servingsOf(data: Data): string {
  const servings = amountText(data.recipeservings)
  const made = words(amountText(data.recipeyieldquantity), lineOf(data.recipeyield))
  if (!/\d/.test(made)) return words(servings, made)
  return servings && parseFloat(made) !== Number(servings) ? `${servings} (${made})` : made
}

export const mealie: App = {
  name: 'Mealie',
  matches: (data) =>
    'recipe_ingredient' in data ||
    'recipe_instructions' in data ||
    ('slug' in data && ('recipeIngredient' in data || 'orgURL' in data)),

  async read(written, beside) {
    const data = folded(written)
    const photos = await photoBeside(beside, 'images/original', 'original')
    const shown = new Map<string, string>()
    const assets = entriesOf(data.assets, 'filename').map((it) => lineOf(it.filename))
    for (const name of new Set(assets.filter((it) => PICTURE.test(it)))) {
      const bytes = await beside(`assets/${name}`)
      if (bytes) shown.set(name, `![](${photoAddress(photos.push(bytes) - 1)})`)
    }
    // The editor puts a step's picture into its text, as a tag.
    const render = (text: string) =>
      asMarkdown(
        text.replace(
          /<img [^<>]*>/g,
          (tag) =>
            shown.get(/([^/"]{1,200})"/.exec(tag.split('/assets/')[1] ?? '')?.[1] ?? '') ?? tag,
        ),
      )

    const ingredients = entriesOf(data.recipeingredient, 'note').flatMap((it) => [
      ...heading(lineOf(it.title)),
      { text: ingredientText(it) },
    ])
    const steps = entriesOf(data.recipeinstructions, 'text').flatMap((it) => [
      ...heading(lineOf(it.title)),
      { text: [lineOf(it.summary), textOf(it.text)].filter(Boolean).join(': ') },
    ])
    const remarks = entriesOf(data.notes, 'text').map(({ title, text }) => {
      const lead = lineOf(title) && `<p><strong>${asText(lineOf(title))}</strong></p>`
      return lead + paragraphs(text, render)
    })
    const recipe = {
      title: lineOf(data.name),
      summary: paragraphs(data.description, render),
      equipment: ingredientsOf(
        namesOf(data.tools).map((text) => ({ text })),
        asText,
      ),
      ingredients: ingredientsOf(ingredients, asMarkdown),
      steps: stepsOf(steps, render),
      notes: remarks.join(''),
      servings: servingsOf(data),
      prepTime: timeOf(data.preptime),
      cookTime: timeOf(data.performtime) || timeOf(data.cooktime),
      totalTime: timeOf(data.totaltime),
      category: namesOf(data.recipecategory ?? data.categories),
      tags: namesOf(data.tags),
      rating: ratingOf(data.rating),
      nutrition: nutritionOf(data.nutrition),
      ...sourceOf(data.orgurl),
    }
    const notes = leftOut({
      comments: data.comments,
      'attached files': assets.filter((it) => !shown.has(it)),
      'API extras': Object.keys(recordOf(data.extras)),
    })
    const isDraft = recordOf(data.settings).public === false
    if (isDraft) notes.push('These are drafts, since they are not public in Mealie.')
    // Early versions number their recipes, so two servers would give the same ids.
    const id = typeof data.id === 'string' ? data.id : words(data.id, data.id && data.dateadded)
    return { recipe, id, date: lineOf(data.dateadded), isDraft, photos, notes }
  },
}
