import type { Edit } from './edits.js'
import * as nouns from './nouns.js'

type Forms = readonly [singular: string, plural: string]

function table(words: string, plural: (word: string) => string): Map<string, Forms> {
  return new Map(
    words.split(/\s/).flatMap((entry) => {
      const [one = '', many = plural(one)] = entry.split(':')
      const forms: Forms = [one, many]
      return forms.map((form): [string, Forms] => [form, forms])
    }),
  )
}

const withS = (word: string): string => word + 's'
const english = (word: string): string =>
  word.replace(/(ch|sh|ss|x)$/, '$1e').replace(/([^aeo])y$/, '$1ie') + 's'

const PORTIONS = table(nouns.PORTIONS, english)
const ENGLISH = table(nouns.ENGLISH, english)
const ROMANCE = table(nouns.ROMANCE, withS)
const ADJECTIVES = table(nouns.ROMANCE_ADJECTIVES, withS)
const ITALIAN = table(nouns.ITALIAN, withS)
const GERMAN = Object.entries(nouns.GERMAN).flatMap(([ending, words]) =>
  [...table(words, (word) => word + 'n')].map(([form, forms]) => ({ form, forms, ending })),
)

const PHRASE_END =
  /[,;:(（/+.]| [-–—] | (?:of|or|and|for|with|in|from|to|at|plus|about|per|such|cut|oder|und|mit|für|de|di|ou|et|o|y) | d['’]/i
const SIZES =
  /^(?: ?(?:\([^)]*\)|[x×] ?|(?:small|medium|large|thin|ripe|firm|boneless|skinless|bone-in)(?: (?:or|to)(?= )|,|(?= \())))*/i

interface Inflection {
  start: number
  word: string
  forms: Forms
}
type Word = Omit<Inflection, 'forms'>

function lookUp(forms: Map<string, Forms>, words: (Word | undefined)[]): Inflection[] {
  return words.flatMap((word) => {
    const found = word && forms.get(word.word.toLowerCase())
    return found ? [{ ...word, forms: found }] : []
  })
}

function inEnglish(words: Word[]): Inflection[] {
  // The head noun is the last, once "finely sliced" and the like are set aside.
  const head = words.findLast(({ word }) => !/(?:ed|ly|beaten)$/.test(word))
  const [portion] = lookUp(PORTIONS, words)
  const [last] = [...lookUp(PORTIONS, [head]), ...lookUp(ENGLISH, [head])]
  // In "rib eye steak", the rib is part of the name.
  const noun = last && portion?.forms[0] === 'rib' ? last : (portion ?? last)
  return noun ? [noun] : []
}

function inGerman(words: Word[]): Inflection[] {
  const at = words.findLastIndex((_, i) =>
    words.slice(0, i).every(({ word }) => /^[a-zäöü]|^(?:Klein|Groß)e/.test(word)),
  )
  const noun = words[at]
  if (!noun || !/^[A-ZÄÖÜ]/.test(noun.word)) return []
  const name = noun.word.toLowerCase()
  const entry = GERMAN.find(({ form }) => (form === 'ei' ? name === form : name.endsWith(form)))
  if (!entry) return []
  const cut = name.length - entry.form.length
  const adjectives = words.slice(0, at).flatMap((adjective): Inflection[] => {
    const stem = /^(.+)e[rs]?$/.exec(adjective.word.toLowerCase())?.[1]
    return stem ? [{ ...adjective, forms: [stem + entry.ending, stem + 'e'] }] : []
  })
  return [
    ...adjectives,
    { start: noun.start + cut, word: noun.word.slice(cut), forms: entry.forms },
  ]
}

const inRomance =
  (forms: Map<string, Forms>) =>
  (words: Word[]): Inflection[] => {
    const [noun] = lookUp(forms, words.slice(0, 2))
    return noun ? [noun, ...(forms === ROMANCE ? lookUp(ADJECTIVES, words) : [])] : []
  }

const GRAMMARS: Record<string, (words: Word[]) => Inflection[]> = {
  en: inEnglish,
  de: inGerman,
  fr: inRomance(ROMANCE),
  es: inRomance(ROMANCE),
  it: inRomance(ITALIAN),
}

/** The words at the start of `text` that agree with a count, if its noun is a known one. */
export function countedNoun(text: string, language = ''): Inflection[] | undefined {
  const from = SIZES.exec(text)?.[0].length ?? 0
  const [phrase = ''] = text.slice(from).split(PHRASE_END, 1)
  const words = [...phrase.matchAll(/[\p{L}-]+/gu)].map((m) => ({
    start: from + m.index,
    word: m[0],
  }))
  return [GRAMMARS[language.slice(0, 2)], ...Object.values(GRAMMARS)]
    .map((grammar) => grammar?.(words))
    .find((found) => found?.length)
}

/** Makes the noun that starts the text from `start` to `end` agree with `count`. */
export function pluralEdits(
  line: string,
  start: number,
  end: number,
  count: number,
  language?: string,
): Edit[] {
  const many = language?.startsWith('fr') ? count >= 2 : count > 1
  return (countedNoun(line.slice(start, end), language) ?? []).map((found) => {
    const { word } = found
    const wanted = found.forms[many ? 1 : 0]
    let same = 0
    while (same < word.length && word.charAt(same).toLowerCase() === wanted[same]) same++
    const ending = wanted.slice(same)
    const capital = !same && /^\p{Lu}/u.test(word)
    const shouted = word === word.toUpperCase()
    return {
      start: start + found.start + same,
      end: start + found.start + word.length,
      text: ending.replace(shouted ? /.+/ : /^./, (part) =>
        shouted || capital ? part.toUpperCase() : part,
      ),
    }
  })
}
