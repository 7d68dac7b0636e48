import type { Token } from 'markdown-it'
import { findTimers } from '../../../recipe/timers.js'
import { EDGE } from '../../../recipe/vocabulary/patterns.js'
import { patternOf } from '../../../recipe/vocabulary/words.js'
import { cellsOf, namesIngredients, rowsOf } from '../tokens/tables.js'
import { meaningOf, type OwnHeadings } from './headings.js'
import { areNames, endsSentence, hasAmount, opensWithAmount, shareOf } from './line-tests.js'
import type { Placed } from './outline.js'

const KITCHEN = new RegExp(`${EDGE}${patternOf('headings.kitchen')}${EDGE}`, 'g')
const GUIDE = new RegExp(`${EDGE}${patternOf('headings.guide')}${EDGE}`, 'i')
const MEASURE = /\p{N} ?(?:°|(?:k?g|ml|cups?|tb?sp|oz|lbs?)\b)/iu
/** "Starters: small plates" explains a word. */
const DEFINITION = /^[^:：]{1,40}(?:[:：]| [-–—]) \S+ \S/

function opensWithLink(tokens: Token[]): boolean {
  const inline = tokens.find(({ type }) => type === 'inline')?.children ?? tokens
  const first = inline.find(
    ({ type, content }) => type === 'link_open' || (type !== 'image' && /\p{L}/u.test(content)),
  )
  const isAfterAmount = first && /\p{N}\s*$/u.test(inline[inline.indexOf(first) - 1]?.content ?? '')
  return (
    first !== undefined &&
    (first.type === 'link_open' || /^<a\s/i.test(first.content)) &&
    !isAfterAmount
  )
}

/** Whether most entries of some lists and tables are links. */
function areLinks(units: Placed[]): boolean {
  const entries = units.flatMap((unit) =>
    unit.type === 'table' ? rowsOf(unit).slice(1).map(cellsOf) : [unit.tokens],
  )
  return entries.length > 0 && entries.filter(opensWithLink).length >= entries.length * 0.7
}

/** Whether a text speaks of a good part of some things, whatever their endings. */
function mentions(text: string, names: string[]): boolean {
  const stemsOf = (some: string) =>
    (some.toLowerCase().match(/\p{sc=Han}|\p{L}{3,}/gu) ?? []).map((word) => word.slice(0, 4))
  const said = new Set(stemsOf(text))
  return shareOf(names, (name) => stemsOf(name).some((stem) => said.has(stem))) >= 0.5
}

const hasCode = ({ tokens }: Placed): boolean =>
  tokens.some(
    (token) => token.type === 'fence' || [token, ...(token.children ?? [])].some(isCodeSpan),
  )
const isCodeSpan = ({ type }: Token): boolean => type === 'code_inline'

/**
 * Whether the lists that were taken for ingredients and steps are those of an index or a guide.
 * `isVouched` says that the file has a time or a yield, or the form of a recipe.
 */
export function isNoRecipe(units: Placed[], own: OwnHeadings, isVouched: boolean): boolean {
  const inZone = (zones: RegExp) =>
    units.filter(({ zone, type, opens }) => zones.test(zone) && type !== 'heading' && !opens)
  const headings = units.filter(({ type, opens }) => type === 'heading' || opens)
  const meanings = headings.map(({ text }) => meaningOf(text, own))
  const announces = (topic: string) => meanings.some((it) => it?.exact && it.topic === topic)
  if (announces('ingredients')) return false

  const [list, steps] = [inZone(/ingredients|amounts/), inZone(/steps/)]
  if (list.length + steps.length === 0) return false
  const names = list.map(({ text }) => text)
  const method = steps
    .flatMap(({ type, tokens, text }) => (type === 'other' || opensWithLink(tokens) ? [] : text))
    .join(' ')
  const isWeighed = names.some((name) => MEASURE.test(name))
  const kitchenWords = (text: string) => new Set(text.toLowerCase().match(KITCHEN)).size
  const cooks = MEASURE.test(method) || kitchenWords(method) > 1
  const mayCook = cooks || findTimers(method).length > 0 || mentions(method, names)
  const isPlain = method !== '' && !GUIDE.test([...names, method].join(' '))
  if (areLinks(list.length > 0 ? list : steps)) {
    const instructs = steps[0]?.number !== undefined || method.toLowerCase().search(KITCHEN) === 0
    return !mayCook && !isWeighed && !announces('steps') && !(isPlain && instructs)
  }
  const isNamed = meanings.some((it) => it?.topic === 'ingredients') || list.some(namesIngredients)
  const isFood = kitchenWords([...names, method].join(' ')) > 1
  if (isVouched || isWeighed || cooks || isFood || isNamed) return false
  if (units.some(hasCode)) return shareOf(names, opensWithAmount) < 0.5
  if (mayCook || announces('steps') || shareOf(names, hasAmount) >= 0.25) return false
  if (shareOf(names, (name) => DEFINITION.test(name)) > 0.5) return true
  // Names of things and then what to do are a recipe's shape, in any language.
  const isMethod = steps.some(({ number, text }) => number !== undefined || endsSentence(text))
  if (isPlain && isMethod && areNames(names)) return false
  const first = units.findIndex((unit) => unit === (list[0] ?? steps[0]))
  return units.slice(0, first).some(({ type }) => type === 'heading')
}
