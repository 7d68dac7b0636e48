import { isStepNumber } from '../../content/structure/outline/headings.js'
import { announced } from '../../content/structure/outline/outline.js'
import { factsOf } from '../../content/structure/sections/facts.js'
import { type Unit, unitsOf } from '../../content/structure/tokens/units.js'
import { parseMarkdown, renderTokens } from '../../formats/markdown/markdown.js'

const NO_OWN_WORDS = { keys: {}, headings: { ingredients: [], steps: [] } }

const isLabel = (line: Unit): boolean => announced(line, {}) !== null
const unitsIn = (block: string): Unit[] => unitsOf(parseMarkdown(block), isLabel, () => true)

/** What a heading, or a line that acts as one, would start in a recipe. */
export function topicsOf(block: string): string[] {
  return unitsIn(block).flatMap((unit) =>
    unit.type === 'heading' && isStepNumber(unit.text)
      ? 'steps'
      : (announced(unit, {})?.topic ?? []),
  )
}

/** A block as HTML that looks the same, and that Parboil takes for no part of a recipe. */
export function asProse(block: string): string {
  const html = renderTokens(parseMarkdown(block))
    .trim()
    .replace(/\n(?=\n)/g, '&#10;')
  return block.startsWith('#') ? `<header>${html}</header>` : `<aside>\n${html}\n</aside>`
}

/** A block of a summary or of notes, kept from setting the recipe's servings, times or tags. */
export function withoutFacts(block: string): string {
  const statesFact = unitsIn(block).some(
    (unit, at, all) => factsOf(unit, all[at - 1], NO_OWN_WORDS, true).length > 0,
  )
  return statesFact ? asProse(block) : block
}

/** A block of the post itself, kept from starting a list of ingredients or steps. */
export function besideCard(block: string): string {
  if (/^<(?:[uo]l|h\d)\b/.test(block)) return `<aside>\n${block}\n</aside>`
  // The card's headings are of the second level, and must not fall under another.
  const lowered = block.replace(/^# /, '## ')
  const mayAnnounce = lowered.length < 200 || lowered.includes('\n') || lowered.includes('](')
  return mayAnnounce && topicsOf(lowered).some((topic) => topic !== 'other')
    ? asProse(lowered)
    : lowered
}
