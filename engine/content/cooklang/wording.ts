// Cooklang's components as the Markdown of ingredients and steps.
import { readNumber } from '../../recipe/numbers/numbers.js'
import { asDecimal, asFraction } from '../../recipe/numbers/write-number.js'
import { firstAmount } from '../../recipe/scaling/scale.js'
import { translator } from '../../settings/languages/dictionary.js'
import type { Settings } from '../../settings/settings.js'
import type { Component, Part } from './parts.js'

/** Too short for a timer to be found by them in ordinary text. */
const TIME_UNITS = new Map([
  ['m', 'min'],
  ['s', 'sec'],
])

const escaped = (text: string): string => text.replace(/[\\`*_[\]<&$~]/g, '\\$&')
const words = (...some: string[]): string => some.filter(Boolean).join(' ')

const isRecipe = ({ name, modifiers }: Component): boolean =>
  modifiers.includes('@') || /^\.{1,2}\//.test(name)

/** `white wine|wine` has the first name in the list, and the second in its step. */
function namesOf(component: Component): { path: string; listed: string; said: string } {
  const [first = '', alias] = component.name.split('|').map((name) => name.trim())
  const path = first.replace(/^\.\//, '').replace(/\.cook$/i, '')
  const listed = isRecipe(component) ? path.slice(path.lastIndexOf('/') + 1) : first
  return { path, listed, said: alias || listed }
}

const keyOf = (component: Component): string => namesOf(component).listed.toLowerCase()

const isLocked = ({ quantity }: Component): boolean => quantity.startsWith('=')

/** Older files mark what scales with `*`, or give an amount for each of `servings: 2|4`. */
const quantityOf = ({ quantity }: Component): string =>
  (quantity.split('|')[0] ?? '')
    .replace(/^=|\*$/g, '')
    .replace(/(?<=\d),(?=\d\/\d)/, ' ')
    .trim()

const amountOf = (component: Component): string =>
  escaped(words(quantityOf(component), component.unit.replace(/^items?$/, '')))

/** Says whether a number follows the scale, so that this is not left to guess. */
const marked = (text: string, mark: 'scale' | 'fixed'): string =>
  /^[^[\]]{1,200}$/.test(text) ? `[${text}]{${mark}}` : text

/** Two amounts as one, if that can be written exactly. */
function sumOf(a: string, b: string, language: string): string | undefined {
  const exact = (readNumber(a, language) ?? NaN) + (readNumber(b, language) ?? NaN)
  if (!exact) return undefined
  const write = /[^\d.,]/.test(a + b) ? asFraction : asDecimal
  const { text, value } = write(exact, /,\d\d?$/.test(a) || /,\d\d?$/.test(b))
  return Math.abs(value - exact) < 1e-9 ? text : undefined
}

/** `@-salt` is hidden, and `@&(~1)dough{}` is what an earlier step made. */
const isListed = ({ type, modifiers }: Component): boolean =>
  type === 'ingredient' && !/[-(]/.test(modifiers)

/** The ingredients among some parts, each once where its amounts can be added up. */
export function ingredientsIn<T extends Part>(parts: T[], language: string): (T & Component)[] {
  const all = parts.filter((part): part is T & Component => part.type !== 'text' && isListed(part))
  const measured = new Set(all.filter(({ quantity }) => quantity).map(keyOf))
  const list: (T & Component)[] = []
  const alike = new Map<string, Component>()
  for (const part of all) {
    const { quantity, unit, note, modifiers } = part
    if (!quantity && !note && (measured.has(keyOf(part)) || modifiers.includes('&'))) continue
    const kind = [keyOf(part), unit, note, isLocked(part), modifiers.includes('?')].join('\n')
    const earlier = alike.get(kind)
    if (earlier && !quantity && !earlier.quantity) continue
    const sum = earlier && sumOf(quantityOf(earlier), quantityOf(part), language)
    if (sum) earlier.quantity = (isLocked(part) ? '=' : '') + sum
    else {
      const own = { ...part }
      list.push(own)
      alike.set(kind, own)
    }
  }
  return list
}

/** The number in "1000 island dressing" is no amount. */
const plainName = (name: string): string =>
  /\d/.test(name) ? marked(escaped(name), 'fixed') : escaped(name)

const hasNumber = (amount: string, language: string): boolean =>
  firstAmount(`${amount} x`, language) !== null

export function ingredientLine(component: Component, settings: Settings): string {
  const __ = translator(settings.text)
  const { path, listed } = namesOf(component)
  const name = isRecipe(component) ? `[[${path}|${listed}]]` : plainName(listed)
  const written = amountOf(component)
  const amount = isLocked(component) ? marked(written, 'fixed') : written
  // "2 eggs" and "few sprigs thyme", but "salt, to taste".
  const isFirst =
    Boolean(component.unit && component.quantity) || hasNumber(written, settings.language)
  const line = [words(isFirst ? amount : '', name), isFirst ? '' : amount, component.note]
  const optional = component.modifiers.includes('?') ? `(${__('optional')})` : ''
  return words(line.filter(Boolean).join(', '), optional)
}

/**
 * Makes a function that words a step, given all of a recipe's parts. A step shows an ingredient's
 * amount where the list does not tell it: when it is added in several lots, or is not listed.
 */
export function stepWriter(all: Part[], language: string): (step: Part[]) => string {
  const lots = new Map<string, number>()
  for (const part of all) {
    if (part.type === 'text' || !isListed(part) || !part.quantity) continue
    lots.set(keyOf(part), (lots.get(keyOf(part)) ?? 0) + 1)
  }

  function said(part: Part): string {
    if (part.type === 'text') return part.value
    const name = plainName(namesOf(part).said)
    const note = part.note && !isListed(part) ? `(${part.note})` : ''
    if (part.type === 'timer') {
      const time = words(quantityOf(part), TIME_UNITS.get(part.unit) ?? part.unit)
      return words(escaped(time) || name, note)
    }
    const isTold = isListed(part) && lots.get(keyOf(part)) === 1
    const amount = isTold ? '' : amountOf(part)
    const mark = part.type === 'cookware' || isLocked(part) ? 'fixed' : 'scale'
    const shown = hasNumber(amount, language) ? marked(amount, mark) : amount
    return words(name, shown && `(${shown})`, note)
  }
  return (step) => step.map(said).join('')
}
