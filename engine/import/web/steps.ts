import { isRecord } from '../../common/is-record.js'
import { meaningOf } from '../../content/structure/outline/headings.js'
import { heading, type Item, splitNumbered } from '../read/lines.js'
import { listOf } from '../read/values.js'
import { phraseOf, wordsOf } from './text.js'
import { isA, property, type Resolve } from './things.js'

const MAX_DEPTH = 5
/** "Step 2", in any language. */
const ORDINAL = /^(?:\p{L}+\.? ?#?)?\d+[.:)]?$|^\d+\.? ?\p{L}+:?$/u
/** What is left of a list that a template printed with commas, or with nothing between. */
const JOINED = /(?<=[.!]),(?=\p{Lu})|(?<=\p{Ll}{2}[.!])(?=\p{Lu}\p{Ll})/u

const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')

/** A step's name, unless it only counts the step or repeats its words. */
function ownName(name: string, text: string): string {
  const isRepeat = letters(text).includes(letters(name).slice(0, 40))
  return isRepeat || ORDINAL.test(name) || meaningOf(name)?.exact ? '' : name
}

function itemsOf(value: unknown, resolve: Resolve, seen: Set<unknown>, depth: number): Item[] {
  return resolve(value).flatMap((step): Item[] => {
    if (!isRecord(step) || '@value' in step) return [{ text: wordsOf(step) }]
    if (depth > MAX_DEPTH || seen.has(step)) return []
    seen.add(step)
    const name = phraseOf(property(step, 'name'))
    const own = wordsOf(property(step, 'text', 'description'))
    const parts = property(step, 'itemListElement', 'steps', 'step', 'item')
    const inner = itemsOf(parts, resolve, seen, depth + 1)
    const isStep =
      isA(step, 'HowToStep') && !listOf(parts).some((it) => isRecord(it) && isA(it, 'HowToStep'))
    if (inner.length > 0 && !isStep) return [...heading(ORDINAL.test(name) ? '' : name), ...inner]
    const text = own || inner.map((it) => it.text).join(' ')
    if (!text && isA(step, 'HowToSection')) return heading(name)
    if (!text) return [{ text: (!ORDINAL.test(name) && name) || wordsOf(step['#text']) }]
    const title = ownName(name, text).replace(/[.:]$/, '')
    // Within a section, a heading of the step's own would end the section.
    return depth > 0 && title ? [{ text: `${title}: ${text}` }] : [...heading(title), { text }]
  })
}

function split(method: string): string[] {
  const lines = method.split(method.includes('\n') ? '\n' : JOINED)
  const numbered = method.includes('\n') ? [] : splitNumbered(method)
  const parts = numbered.length > 1 ? numbered : lines
  return parts.length > 1 && meaningOf(parts[0] ?? '')?.exact ? parts.slice(1) : parts
}

/** `recipeInstructions` in any of its shapes. A method in one piece is split, unless `isKept`. */
export function stepItems(value: unknown, resolve: Resolve, isKept = false): Item[] {
  const items = itemsOf(value, resolve, new Set(), 0).filter(({ text }) => text)
  const isOnePiece = items.filter((it) => !it.isHeading).length === 1
  return items.flatMap((item, at) => {
    const fillsSection = [items[at - 1], items[at + 1]].every((it) => !it || it.isHeading)
    const isSplit = isOnePiece || (fillsSection && /^1[.)]/.test(item.text))
    return isSplit && !isKept && !item.isHeading ? split(item.text).map((text) => ({ text })) : item
  })
}
