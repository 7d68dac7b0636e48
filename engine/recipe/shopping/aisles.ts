import { SIGNS } from '../ingredients/phrases.js'
import type { Vocabulary } from '../ingredients/vocabulary.js'
import { inNumber, plainWords, stemsOf } from './nouns.js'

/** Aisles, each with its foods. Of two that list a food, the first has it. */
export type Aisles = [aisle: string, foods: string[]][]

const IS_SIGN = new RegExp(`[${SIGNS}]`, 'u')
const LONGEST_FOOD = 6

/**
 * Makes the function that finds the aisle of a food's name. A listed phrase counts if it has the
 * name's noun, so "peanut butter" is no butter if it is listed itself, and "garlic press" no garlic.
 * A food such as `frozen *` takes whatever has that word in its name or as its container.
 */
export function aisleFinder(
  aisles: Aisles,
  language?: string,
): (name: string, container: string, lists: Vocabulary) => string | null {
  const table = new Map<string, string>()
  for (const [aisle, foods] of aisles.toReversed()) {
    for (const food of foods)
      table.set(plainWords(food).join(' ') + (food.endsWith('*') ? '*' : ''), aisle)
  }

  function lookUp(words: string[], { endings }: Vocabulary): string | undefined {
    const phrase = words.join(' ')
    const forms = [phrase, ...stemsOf(phrase, endings), ...endings.map((it) => phrase + it)]
    return forms.map((it) => table.get(it)).find(Boolean)
  }

  function find(name: string, container: string, lists: Vocabulary): string | undefined {
    const words = plainWords(name)
    const lengths = Array.from({ length: Math.min(words.length, LONGEST_FOOD) }, (_, at) => at + 1)
    const phrases = lengths
      .reverse()
      .map((it) => (lists.isNounFirst ? words.slice(0, it) : words.slice(-it)))
    const found = phrases.map((it) => lookUp(it, lists))
    const marked = (some: string[]) =>
      some.flatMap((it) => [it, ...stemsOf(it, lists.endings)]).map((it) => table.get(`${it}*`))
    const last = words.at(-1) ?? ''
    // "Olivenöl" is an "Öl".
    const ends =
      lists.hasCompounds && !IS_SIGN.test(last) && last.length < 40
        ? [...last].map((_, at) => last.slice(at))
        : []
    const compounds = ends
      .filter((it) => it.length > 2 || /\P{ASCII}./u.test(it))
      .map((it) => lookUp([it], lists))
    const whole = words.length <= LONGEST_FOOD ? found[0] : undefined
    return [...marked(plainWords(container)), whole, ...marked(words), ...found, ...compounds].find(
      Boolean,
    )
  }

  return (name, container, lists) =>
    find(name, container, lists) ?? find(inNumber(name, 1, language), container, lists) ?? null
}
