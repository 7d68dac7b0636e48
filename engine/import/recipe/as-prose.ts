import { isStepNumber } from '../../content/structure/outline/headings.js'
import { announced } from '../../content/structure/outline/outline.js'
import { unitsOf } from '../../content/structure/tokens/units.js'
import { parseMarkdown, renderTokens } from '../../formats/markdown/markdown.js'

/** What a heading, or a line that acts as one, would start in a recipe. */
export function topicsOf(block: string): string[] {
  const isLabel = (line: Parameters<typeof announced>[0]) => announced(line, {}) !== null
  return unitsOf(parseMarkdown(block), isLabel, () => true).flatMap((unit) =>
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
