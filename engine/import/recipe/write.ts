import { withoutAnyRemarks } from '../../formats/markdown/remarks.js'
import { joinBlocks } from '../markdown/blocks.js'
import type { Context } from '../markdown/clean.js'
import { type Convert, htmlToBlocks } from '../markdown/convert.js'
import { yamlText } from '../yaml-text.js'
import { besideCard, withoutFacts } from './as-prose.js'
import { bodyOf, factList } from './body.js'
import { fieldsOf } from './fields.js'
import { type Fact, hasLines, type Recipe } from './model.js'

export interface WrittenRecipe {
  /** Front matter, but for the title. */
  fields: Record<string, unknown>
  /** Markdown. */
  blocks: string[]
  /** Whether text after it would join its last list. */
  isOpen: boolean
}

const NO_PLAIN_PARAGRAPH = /^[-<#>\d`|]|!\[|\n|<!--/

/** The recipe that a file is about. */
export function writeRecipe(recipe: Recipe, context: Context, convert: Convert): WrittenRecipe {
  const fields = fieldsOf(recipe, context)
  const summary = convert(recipe.summary ?? '')
  if (summary.length === 1 && !NO_PLAIN_PARAGRAPH.test(summary[0] ?? '')) {
    fields.description = summary.pop()
  }
  const facts = factList(recipe.facts ?? [], convert)
  const { blocks, isOpen } = bodyOf(recipe, [], convert)
  // Without a list of its own, a recipe may have its ingredients typed into the summary.
  const intro = hasLines(recipe.ingredients)
    ? [...summary.map(besideCard).map(withoutFacts), ...facts.map(besideCard)]
    : [...summary, ...facts]
  return { fields, blocks: [...intro, ...blocks], isOpen }
}

/** A further recipe in a file. Front matter is taken, so its facts are in the text. */
export function writeFurtherRecipe(recipe: Recipe, convert: Convert): WrittenRecipe {
  const facts: Fact[] = [
    ['Servings', recipe.servings ?? ''],
    ['Prep time', recipe.prepTime ?? ''],
    ['Cook time', recipe.cookTime ?? ''],
    ['Rest time', recipe.restTime ?? ''],
    ['Total time', recipe.totalTime ?? ''],
    ['Difficulty', recipe.difficulty ?? ''],
    ['Rating', recipe.rating ?? ''],
    ['Source', [recipe.source, recipe.sourceUrl].filter(Boolean).join(', ')],
    ...(recipe.facts ?? []),
  ]
  const intro = [...convert(recipe.summary ?? ''), ...factList(facts, convert)]
  const { blocks, isOpen } = bodyOf(recipe, recipe.nutrition ?? [], convert)
  return { fields: {}, blocks: [...intro.map(besideCard), ...blocks], isOpen }
}

/** A whole Markdown file. `more` is further front matter, such as `date` and `draft`. */
export function recipeFile(
  recipe: Recipe,
  context: Context,
  more: Record<string, unknown> = {},
): string {
  const { fields, blocks } = writeRecipe(recipe, context, (html) => htmlToBlocks(html, context))
  const front = yamlText({ title: recipe.title, ...more, ...fields })
  if (withoutAnyRemarks(front, () => {}) !== front) {
    context.note('Marks such as %% or <!-- hide words in the front matter of these. Remove them.')
  }
  return `---\n${front}---\n${blocks.length > 0 ? `\n${joinBlocks(blocks)}\n` : ''}`
}
