/** An ingredient, a piece of cookware or a timer. */
export interface Component {
  type: 'ingredient' | 'cookware' | 'timer'
  name: string
  /** As written. Empty if there is none. */
  quantity: string
  unit: string
  /** What follows it in round brackets. */
  note: string
  /** The signs before its name, such as `?` for optional. */
  modifiers: string
}

export type Part = Component | { type: 'text'; value: string }

const TYPES = { '@': 'ingredient', '#': 'cookware', '~': 'timer' } as const

/** Escapes and addresses are matched only to be passed over. */
const MARK = /\\.|\bhttps?:\/\/\S+|(?<=[a-z\d])@[a-z\d-]+(?:\.[a-z]{2,})+|[@#~]/gi
const MODIFIERS = String.raw`(?<modifiers>(?:&\([=~\d]{1,6}\)|[@&?+-](?!\d)){0,4})`
const LETTER = String.raw`[^\s\p{P}~<>]`
const PATH = String.raw`\.{1,2}/`
const NOTE = String.raw`(?:\((?<note>(?:[^()]|\([^()]{0,200}\)){0,200})\))?`
const WITH_BRACES = new RegExp(
  String.raw`${MODIFIERS}(?<name>(?:(?:${LETTER}|${PATH})[^@#~{}\n]{0,200})?)\{(?<amount>[^{}]{0,200})\}${NOTE}`,
  'uy',
)
const ONE_WORD = new RegExp(
  String.raw`${MODIFIERS}(?<name>(?:${PATH}){0,9}${LETTER}+(?:(?:[-_'’]|(?<=\.\/\S{1,200})\/)${LETTER}+)*)${NOTE}`,
  'uy',
)

function componentAt(
  step: string,
  at: number,
  patterns: RegExp[],
): { component: Component; end: number } | null {
  const sign = step[at]
  if (sign !== '@' && sign !== '#' && sign !== '~') return null
  for (const pattern of patterns) {
    pattern.lastIndex = at + 1
    const { modifiers = '', name, amount = '', note = '' } = pattern.exec(step)?.groups ?? {}
    if (name === undefined || (!name && sign !== '~')) continue
    const [quantity = '', ...unit] = amount.split('%')
    const component = {
      type: TYPES[sign],
      name: name.trim(),
      quantity: quantity.trim(),
      unit: unit.join('%').trim(),
      note: note.trim(),
      modifiers,
    }
    // "~5 minutes" is about five minutes, and "#2" is a number.
    const isNumber = sign !== '@' && pattern === ONE_WORD && /^\d/.test(name)
    return isNumber ? null : { component, end: pattern.lastIndex }
  }
  return null
}

/** A step's text and components, in order. The text keeps its backslashes. */
export function partsOf(step: string, patterns = [WITH_BRACES, ONE_WORD]): Part[] {
  const parts: Part[] = []
  let from = 0
  const addText = (to: number) =>
    to > from && parts.push({ type: 'text', value: step.slice(from, to) })
  for (const { 0: mark, index } of step.matchAll(MARK)) {
    const found = index >= from && mark.length === 1 && componentAt(step, index, patterns)
    if (!found) continue
    addText(index)
    parts.push(found.component)
    from = found.end
  }
  addText(step.length)
  return parts
}

/** A note adds nothing to the list, and `@sam` in it is a name. */
export const partsOfNote = (note: string): Part[] =>
  partsOf(note, [WITH_BRACES]).map((it) => (it.type === 'text' ? it : { ...it, modifiers: '-' }))
