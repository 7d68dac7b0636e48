import type { Section } from '../../recipe.js'
import { isRemark } from '../outline/headings.js'
import { hasAmount } from '../outline/line-tests.js'
import type { Placed } from '../outline/outline.js'
import { runsOf, statedZone } from '../tokens/units.js'
import { itemsIn, part, type Part, toBlocks } from './blocks.js'
import { ingredientParts } from './ingredients.js'
import { itemOf, proseHtml } from './render.js'
import { stepParts } from './steps.js'

interface Stretch {
  zone: Placed['zone']
  units: [Placed, ...Placed[]]
  /** Null for what is shown as prose. */
  section: Section | null
}

const headingOf = (unit: Placed): string =>
  itemOf([unit]).html.replace(/^<strong>((?:(?!<strong>).)*)<\/strong>(:?)$/, '$1$2')

function proseSections(units: Placed[]): Section[] {
  const isTitle = (unit: Placed) => unit.type === 'heading' && unit.parent.tag <= 'h2'
  const runs = runsOf(units, (before, next) => !before.isFact === !next.isFact && !isTitle(next))
  return runs.map((run) => {
    const [first] = run
    const heading = isTitle(first) ? headingOf(first) : null
    const html = proseHtml(heading === null ? run : run.slice(1), first.isFact)
    return {
      kind: first.isFact ? 'facts' : 'prose',
      heading,
      blocks: html ? [{ type: 'prose', html }] : [],
    }
  })
}

/** RecipeMD has groups only by heading, and a nested list is part of its item. */
const strictParts = (units: Placed[]): Part[] =>
  units.map((unit) => part(unit.type === 'heading' ? 'name' : 'item', unit))

/** In Cooklang a paragraph names a section, and a quotation is a note. */
const statedParts = (units: Placed[]): Part[] =>
  units.map((unit) => {
    if (unit.type === 'item') return part('item', unit)
    const isName = unit.type === (statedZone(unit.parent) ? 'line' : 'heading')
    return part(isName ? 'name' : 'prose', unit)
  })

function stretchOf(units: [Placed, ...Placed[]], isRecipeMd: boolean): Stretch {
  const [first] = units
  const { zone, opens } = first
  if (zone === 'open' || zone === 'other') return { zone, units, section: null }
  const kind = zone === 'steps' ? 'steps' : 'ingredients'
  const partsOf = kind === 'steps' ? stepParts : isRecipeMd ? strictParts : ingredientParts
  const isStated = units.some(({ parent }) => statedZone(parent))
  const blocks = toBlocks((isStated ? statedParts : partsOf)(opens ? units.slice(1) : units), kind)
  if (itemsIn(blocks).length === 0) return { zone, units, section: null }
  return { zone, units, section: { kind, heading: opens ? headingOf(first) : null, blocks } }
}

/** Facts and remarks that end a list of steps come after it. */
function endSteps(units: Placed[]): void {
  let ending = true
  for (const unit of units.toReversed()) {
    if (unit.zone !== 'steps') ending = true
    else if (statedZone(unit.parent)) ending = false
    else if (ending && unit.type === 'line' && (unit.isFact || isRemark(unit.text)))
      unit.zone = 'other'
    else ending = false
  }
}

const textsOf = (stretches: Stretch[]): string[] =>
  stretches.flatMap(({ section }) =>
    itemsIn(section?.blocks ?? []).map(({ text }) => text.toLowerCase()),
  )

/** Whether most of some lines are found again within others. */
function areRepeated(lines: string[], others: string[]): boolean {
  const all = others.join('\n')
  return lines.filter((line) => all.includes(line)).length > lines.length / 2
}

/** Of two lists of the same ingredients, the one without the amounts is shown as prose. */
function dropRepeats(stretches: Stretch[], given: string[]): void {
  const demote = (some: Stretch[]) => some.forEach((stretch) => (stretch.section = null))
  const stages = runsOf(stretches, (_, next) => next.zone !== 'steps')
  for (const stage of stages) {
    const lists = stage.filter(({ section }) => section?.kind === 'ingredients')
    const [names = [], amounts = []] = ['ingredients', 'amounts'].map((zone) =>
      lists.filter((list) => list.zone === zone),
    )
    const [named, measured] = [textsOf(names), textsOf(amounts)]
    if (named.length > 0 && measured.length > 0) {
      const [before = 0, after = 0] = [named, measured].map(
        (texts) => texts.filter(hasAmount).length,
      )
      const isWhole = after > 2 || after * 3 >= named.length
      demote(after >= before && isWhole ? names : amounts)
    }
    if (lists.length + given.length < 2) continue
    for (const list of lists) {
      const texts = textsOf([list])
      const isBare = texts.filter(hasAmount).length < texts.length / 3
      const others = isBare ? textsOf(lists.filter((other) => other !== list)) : []
      if (areRepeated(texts, [...given, ...others])) demote([list])
    }
  }
}

function toSections(stretches: Stretch[]): Section[] {
  return runsOf(stretches, (before, next) => !before.section && !next.section).flatMap(
    (run) => run[0].section ?? proseSections(run.flatMap((stretch) => stretch.units)),
  )
}

export const ingredientsIn = (sections: Section[]): string[] =>
  sections
    .flatMap(({ kind, blocks }) => (kind === 'ingredients' ? itemsIn(blocks) : []))
    .map(({ text }) => text)

/** The body's sections, with those `given` in front matter after its opening prose. */
export function sectionsOf(units: Placed[], isRecipeMd: boolean, given: Section[]): Section[] {
  endSteps(units)
  const runs = runsOf(units, (before, next) => before.zone === next.zone && !next.opens)
  const stretches = runs.map((run) => stretchOf(run, isRecipeMd))
  if (!isRecipeMd)
    dropRepeats(
      stretches,
      ingredientsIn(given).map((text) => text.toLowerCase()),
    )
  if (given.length === 0) return toSections(stretches)
  // Steps never come before the ingredients that they use.
  const lastList =
    given[0]?.kind === 'steps'
      ? stretches.findLastIndex(({ section }) => section?.kind === 'ingredients')
      : -1
  const firstHeading = stretches.findIndex(({ units: [first], section }) => section ?? first.opens)
  const at = lastList >= 0 ? lastList + 1 : firstHeading >= 0 ? firstHeading : stretches.length
  return [...toSections(stretches.slice(0, at)), ...given, ...toSections(stretches.slice(at))]
}
