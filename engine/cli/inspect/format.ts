import { printable } from '../../common/problems.js'
import type { RecipeReport } from './report.js'

/** JSON that is safe on a terminal, and still parses to the same text. */
export const asJson = (recipes: RecipeReport[]): string =>
  JSON.stringify(recipes, null, 2).replace(
    /[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

const minutes = (count: number | null): string | null => (count === null ? null : `${count} min`)

const list = (name: string, lines: string[]): string[] =>
  lines.length > 0 ? ['', `  ${name}`, ...lines] : ['', `  ${name}: none found`]

export function asText(recipe: RecipeReport): string {
  const facts = Object.entries({
    File: recipe.file,
    Address: recipe.url,
    Date: recipe.date,
    Tags: recipe.tags.join(', '),
    Yield: recipe.yield,
    Prep: minutes(recipe.prepMinutes),
    Cook: minutes(recipe.cookMinutes),
    Total: minutes(recipe.totalMinutes),
  })
  const ingredients = recipe.ingredients.flatMap(({ text, group, unread }, at, all) => [
    ...(group && group !== all[at - 1]?.group ? [`    ${group}`] : []),
    `    - ${text}`,
    ...(unread ? ['      Part of this line was not understood, so it is marked when scaled.'] : []),
  ])
  const steps = recipe.steps.flatMap((text, at) => [
    `   ${String(at + 1).padStart(2)}. ${text}`,
    ...recipe.unscaledInSteps
      .filter(({ step }) => step === at + 1)
      .map((it) => `       Not scaled: ${it.text}. To scale it, write [${it.text}]{scale}`),
  ])
  return [
    recipe.draft ? `${recipe.title} (draft)` : recipe.title,
    ...facts.flatMap(([name, value]) => (value ? `  ${name.padEnd(9)}${value}` : [])),
    ...list('Ingredients', ingredients),
    ...list('Steps', steps),
  ]
    .map(printable)
    .join('\n')
}
