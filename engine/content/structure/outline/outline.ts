import { statedZone, type Unit } from '../tokens/units.js'
import type { Topic } from './heading-words.js'
import { isCredit, isStepNumber, type Meaning, meaningOf, type OwnHeadings } from './headings.js'
import {
  areMeasured,
  endsSentence,
  isAllIn,
  isName,
  lengthOf,
  opensWithAmount,
  shareOf,
} from './line-tests.js'

/** A unit with its place in the recipe. */
export interface Placed extends Unit {
  /** `open` is where no heading says what the text is. */
  zone: Topic | 'open'
  /** Whether it is the heading of a section. */
  opens?: boolean
}

/** A spread would give each copy a shape of its own in V8, which slows all that reads them. */
const place = (unit: Unit, zone: Placed['zone'], opens?: boolean): Placed =>
  Object.assign({}, unit, { zone, opens })

/** Lines that act as headings rank below `h6`. */
const BOLD = 7
const PLAIN = 8

function rankOf(unit: Unit): number {
  if (unit.type === 'heading') return Number(unit.parent.tag.slice(1))
  return isAllIn('strong', unit.tokens) ? BOLD : PLAIN
}

/** What a heading announces, or a line that acts as one. */
export function announced(unit: Unit, own: OwnHeadings): Meaning | null {
  const { type, text } = unit
  if (statedZone(unit.parent)) return null
  if (type === 'heading') return meaningOf(text, own)
  if (type !== 'line' || text.length > 70 || endsSentence(text)) return null
  // "Preparation: 10 min" says something itself.
  if (/[:：]\s*[^\s(（]/.test(text.replace(/[(（].*[)）]/, ''))) return null
  const meaning = meaningOf(text, own)
  if (!meaning) return null
  if (meaning.exact) return unit.lineBreak && /^\p{Ll}+$/u.test(text) ? null : meaning
  const startsList = meaning.topic === 'ingredients' && !unit.lineBreak && lengthOf(text) <= 5
  return isName(unit) || startsList ? meaning : null
}

/** The texts of the first list or paragraph after a place. */
function textsAfter(units: Unit[], at: number): string[] {
  const next = units.slice(at + 1, at + 12)
  return next.filter((unit) => unit.parent === next[0]?.parent).map((unit) => unit.text)
}

/** Places every unit by the headings above it. */
export function outline(units: Unit[], own: OwnHeadings): Placed[] {
  const stack: { zone: Placed['zone']; rank: number; root: boolean }[] = []
  const seen = new Set<Placed['zone']>()

  function topicOf(unit: Unit, at: number, around: Placed['zone']): Topic | undefined {
    const meaning = announced(unit, own)
    if (!meaning) return undefined
    const { topic, exact } = meaning
    const isList = topic === 'ingredients' || topic === 'amounts'
    // Among steps, "Mix the dry ingredients" starts no list, and notes may quote any heading.
    if (isList && around === 'steps' && !areMeasured(textsAfter(units, at))) return undefined
    // "For the preparation", over a list of amounts, names a group of ingredients.
    const isAmongLists = topic === 'steps' && around === 'ingredients'
    if (isAmongLists && shareOf(textsAfter(units, at), opensWithAmount) > 0.5) return undefined
    if (around === 'other' && seen.has(topic) && (!exact || seen.has('steps'))) return undefined
    if (topic === 'ingredients' && around === 'amounts') return undefined
    if (topic === 'other' && !exact && unit.type === 'line' && around === 'steps') return undefined
    return topic
  }

  return units.map((unit, at): Placed => {
    const here = stack.at(-1)?.zone ?? 'open'
    const isHeading = unit.type === 'heading'
    if (!isHeading && (unit.type !== 'line' || unit.isFact || !announced(unit, own))) {
      if (unit.type === 'line' && here === 'steps' && isCredit(unit.text)) {
        const goesOn = units.slice(at + 1, at + 3).some((next) => (next.number ?? 1) > 1)
        if (!goesOn) stack.push({ zone: 'other', rank: PLAIN, root: false })
      } else if (stack.at(-1)?.root === false && (unit.number ?? 1) > 1) {
        // A numbered list that goes on after "Note:" is the one from before the note.
        const isOwnList = units[at - 1]?.parent === unit.parent
        if (!isOwnList && stack.at(-1)?.rank === PLAIN) stack.pop()
      }
      return place(unit, stack.at(-1)?.zone ?? 'open')
    }
    const rank = rankOf(unit)
    const around = stack.findLast((outer) => outer.rank < rank)?.zone ?? 'open'
    const topic = topicOf(unit, at, around)
    if (!topic && !isHeading) return place(unit, here)
    // A small heading under a bold "Method" names one of its groups.
    const isUnderLine = (stack.at(-1)?.rank ?? 0) >= BOLD && here !== 'other'
    const above = stack.findLast((outer) => outer.rank < BOLD)?.rank ?? 0
    if (!topic && isUnderLine && rank > Math.max(above, 2)) return place(unit, here)
    while ((stack.at(-1)?.rank ?? 0) >= rank) stack.pop()
    const zone = topic ?? (isStepNumber(unit.text) && around !== 'other' ? 'steps' : around)
    stack.push({ zone, rank, root: around === 'open' })
    seen.add(zone)
    const opens = topic ? topic !== around : zone === 'open'
    return place(unit, zone, opens)
  })
}
