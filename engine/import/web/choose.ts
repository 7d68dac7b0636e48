import { groupBy } from '../../site/order.js'
import type { Found } from '../read/found.js'
import type { Data } from '../read/values.js'
import type { Group, Line } from '../recipe/model.js'
import type { Page } from './page.js'
import { readRecipe } from './schema-org.js'

export interface Candidate {
  thing: Data
  found: Found
}

const KEYS = { ingredients: 'recipeIngredient', steps: 'recipeInstructions' }
/** No one ingredient is this long. */
const RUN_TOGETHER = 150

const isFilled = ({ found: { recipe } }: Candidate): boolean =>
  recipe.ingredients.length + recipe.steps.length > 0

const linesIn = (groups: Group[]) => groups.flatMap(({ lines }) => lines)

const shownOn = (page: Partial<Page> | undefined, topic: keyof typeof KEYS): Group[][] =>
  (page?.listsUnder?.(topic) ?? []).map((it) => readRecipe({ [KEYS[topic]]: it }).recipe[topic])

const wordsIn = (line?: Line): string[] => line?.html.toLowerCase().match(/\p{L}+/gu) ?? []

/** schema.org has no groups of ingredients, so their names are only in the page's text. */
function regroup({ recipe, notes }: Found, page: Partial<Page>): void {
  const isGrouped = (groups: Group[]) => groups.length > 1
  const grouped = shownOn(page, 'ingredients').filter(isGrouped)
  if (isGrouped(recipe.ingredients) || grouped.length === 0) return
  const stated = linesIn(recipe.ingredients)
  const isSame = (line: Line, at: number) => {
    const shown = new Set(wordsIn(line))
    return wordsIn(stated[at]).every((word) => shown.has(word))
  }
  const same = grouped.find(
    (it) => linesIn(it).length === stated.length && linesIn(it).every(isSame),
  )
  if (same) {
    recipe.ingredients = same.map(({ name, lines }) => ({
      name,
      lines: stated.splice(0, lines.length),
    }))
  } else notes.push('The page seems to group the ingredients of these. Add the groups’ headings.')
}

/** Takes a list that is missing from another copy of the recipe, or else from the page's text. */
function complete({ recipe, notes }: Found, copies: Candidate[], page?: Partial<Page>): void {
  for (const topic of ['ingredients', 'steps'] as const) {
    const [first, ...rest] = linesIn(recipe[topic])
    const isRunTogether =
      topic === 'ingredients' && !rest[0] && (first?.html.length ?? 0) > RUN_TOGETHER
    if (first && !isRunTogether) continue
    const isBetter = (groups: Group[]) => linesIn(groups).length > (first ? 1 : 0)
    const copied = copies.map((it) => it.found.recipe[topic]).find(isBetter)
    const shown = shownOn(page, topic).findLast(isBetter)
    if (copied) recipe[topic] = copied
    else if (shown) {
      recipe[topic] = shown
      notes.push(`The ${topic} were taken from the page’s text. Check them.`)
    } else if (first) notes.push('The ingredients run together. Put each on a line of its own.')
  }
}

/** A page's own recipes, each once, of those that it has in JSON-LD and in microdata. */
export function chooseRecipes(
  stated: Candidate[],
  marked: Candidate[],
  page: Partial<Page>,
): Candidate[] {
  const all = [...stated, ...marked]
  // Teasers for other recipes have neither ingredients nor steps.
  const filled = (stated.some(isFilled) ? stated : marked).filter(isFilled)
  const chosen = filled.length > 0 ? filled : all.filter((it) => it.found.recipe.title).slice(0, 1)
  const titleOf = ({ found }: Candidate) => found.recipe.title.toLowerCase()
  const byTitle = groupBy(all, (it) => [titleOf(it)])
  const distinct = new Map<string, Candidate>()
  for (const candidate of chosen) {
    const { found } = candidate
    if (chosen.length === 1) {
      complete(found, all, page)
      regroup(found, page)
    } else complete(found, byTitle.get(titleOf(candidate))?.slice(0, 10) ?? [])
    const key = JSON.stringify([titleOf(candidate), found.recipe.ingredients, found.recipe.steps])
    if (!distinct.has(key)) distinct.set(key, candidate)
  }
  return [...distinct.values()]
}
