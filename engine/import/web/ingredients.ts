import { isRecord } from '../../common/is-record.js'
import { heading, type Item } from '../read/lines.js'
import { amountText, listOf, words } from '../read/values.js'
import { phraseOf, wordsOf } from './text.js'
import { property } from './things.js'

/** UN/CEFACT's codes, which schema.org recommends. */
const UNITS = new Map(
  Object.entries({
    G21: 'cup',
    G24: 'tbsp',
    G25: 'tsp',
    GRM: 'g',
    KGM: 'kg',
    MGM: 'mg',
    MLT: 'ml',
    CLT: 'cl',
    DLT: 'dl',
    LTR: 'l',
    ONZ: 'oz',
    OZA: 'fl oz',
    LBR: 'lb',
    C62: '',
    H87: '',
  }),
)

/** Undoes what sites' programs do: `0.33333334 cup`, and a remark's brackets in another pair. */
const tidy = (line: string): string =>
  line
    .replace(/^\d{1,4}\.\d{5,20}/, amountText)
    .replace(/\((\([^()]*\))\)/g, '$1')
    .replace(/ \(, /g, ' (')

/** An ingredient or a tool, as a text or as a `PropertyValue`. A list of them is a group. */
export function itemsOf(value: unknown, depth = 0): Item[] {
  if (!isRecord(value) || '@value' in value) {
    return wordsOf(value)
      .split('\n')
      .map((line) => ({ text: tidy(line) }))
  }
  const get = (...names: string[]) => phraseOf(property(value, ...names))
  const inner = listOf(property(value, 'itemListElement', 'ingredients', 'item'))
  if (inner.length > 0 && depth < 3) {
    return [...heading(get('name')), ...inner.flatMap((it) => itemsOf(it, depth + 1))]
  }
  const range = [get('minValue'), get('maxValue')].filter(Boolean).join('-')
  const unit = get('unitText', 'unit') || (UNITS.get(get('unitCode')) ?? get('unitCode'))
  const amount = get('value', 'amount', 'quantity', 'requiredQuantity') || range
  const name = get('name', 'ingredient', 'item')
  // What a page shows has the words that are not marked, too.
  const shown = [get('#text'), get('text')].find(
    (it) => it && it.includes(amount) && it.includes(name),
  )
  return [{ text: shown ?? words(amount, unit, name) }]
}

/** A whole list that was given as one line. Commas within brackets part nothing. */
export function splitList(text: string): string[] {
  const parts = ['']
  let depth = 0
  const hasAmounts = /\p{N}/u.test(text)
  for (const piece of text.split(/(?=[()]|[,;](?!\d)|(?<!\d)[,;])/)) {
    if (piece.startsWith('(')) depth++
    if (piece.startsWith(')')) depth = Math.max(0, depth - 1)
    // ", chopped" belongs to what is before it.
    const isNext = depth === 0 && (hasAmounts ? /^;|^,(\S|\s\p{N})/u : /^[,;]/).test(piece)
    parts.push(isNext ? piece.slice(1) : parts.pop() + piece)
  }
  return parts.map((part) => part.trim())
}
