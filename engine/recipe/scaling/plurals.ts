import { EDGE } from '../vocabulary/patterns.js'
import { entriesOf, languagesFor, patternOf, perLanguage, traitOf } from '../vocabulary/words.js'
import type { Edit } from './edits.js'

interface Word {
  start: number
  word: string
}

/** A word with all its forms, the singular first. Only listed words change: no plural is invented. */
interface Inflection extends Word {
  forms: string[]
  language: string
  /** The list that it is in: a gender, `common` or `portions`. */
  list: string
}

type Table = Map<string, Omit<Inflection, keyof Word>>

function tableOf(section: string, code: string, only?: string): Table {
  const entries = entriesOf(section, undefined, only).filter(({ language }) => language === code)
  return new Map(
    entries.flatMap(({ language, name: list, spellings: forms }) =>
      forms.map((form) => [form, { forms, language, list }] as const),
    ),
  )
}

const codesFor = perLanguage(languagesFor)
const nounsIn = perLanguage((code) => tableOf('nouns', code))
const adjectivesIn = perLanguage((code) => {
  const lists = new Set([...nounsIn(code).values()].map(({ list }) => list))
  return new Map([...lists].map((list) => [list, tableOf('adjectives', code, list)]))
})

function lookUp(table: Table, words: (Word | undefined)[]): Inflection[] {
  return words.flatMap((word) => {
    const found = word && table.get(word.word.toLowerCase())
    return found ? [{ ...word, ...found }] : []
  })
}

/** How to find the counted noun, by `language.noun`. */
const FINDERS: Record<string, (nouns: Table, words: Word[]) => Inflection | undefined> = {
  first: (nouns, words) => lookUp(nouns, words.slice(0, 2))[0],
  last(nouns, words) {
    // The head noun is the last, once "finely sliced" and the like are set aside.
    const [last] = lookUp(nouns, [words.findLast(({ word }) => !/(?:ed|ly|beaten)$/.test(word))])
    const portion = lookUp(nouns, words).find(({ list }) => list === 'portions')
    // In "rib eye steak", the rib is part of the name.
    return last && portion?.forms[0] === 'rib' ? last : (portion ?? last)
  },
  capital(nouns, words) {
    const noun = words.find(({ word }) => /^\p{Lu}/u.test(word) && !/^(?:Klein|Groß)e/.test(word))
    const name = noun?.word.toLowerCase() ?? ''
    // "Ei" ends many words that are no eggs.
    const form = [...nouns.keys()].find((it) => (it.length < 3 ? name === it : name.endsWith(it)))
    if (!noun || !form) return undefined
    const cut = name.length - form.length
    return lookUp(nouns, [{ start: noun.start + cut, word: noun.word.slice(cut) }])[0]
  },
}

function adjectivesOf(noun: Inflection, words: Word[]): Inflection[] {
  const tables = adjectivesIn(noun.language)
  const table: Table = tables.get(noun.list) ?? new Map()
  const endings = [...tables.values()].flatMap((it) => [...it.keys()]).filter((it) => it[0] === '-')
  const own = [...table.values()].find(({ forms }) => forms[0]?.startsWith('-'))
  return words.flatMap((word) => {
    const name = word.word.toLowerCase()
    if (word.start === noun.start) return []
    const ending = endings.find((it) => name.endsWith(it.slice(1)))
    if (!own || !ending || word.start + name.length >= noun.start) return lookUp(table, [word])
    const stem = name.slice(0, 1 - ending.length)
    return { ...word, ...own, forms: own.forms.map((form) => stem + form.slice(1)) }
  })
}

const phraseEndIn = perLanguage((language) => {
  const lists = ['and', 'or', 'for', 'per', 'sizeOf', 'plus', 'afterNoun']
  const words = lists.map((name) => patternOf(`cues.${name}`, language)).join('|')
  return new RegExp(`[,;:(（/+.]| [-–—] | (?:${words})(?: |(?<=['’])${EDGE})`, 'i')
})
const SIZES =
  /^(?: ?(?:\([^)]*\)|[x×](?![a-zà-ÿ]) ?|(?:small|medium|large|thin|ripe|firm|boneless|skinless|bone-in)(?: (?:or|to)(?= )|,|(?= \())))*/i

/** The words at the start of `text` that agree with a count, if its noun is a known one. */
export function countedNoun(text: string, language?: string): Inflection[] | undefined {
  const from = SIZES.exec(text)?.[0].length ?? 0
  const [phrase = ''] = text.slice(from).split(phraseEndIn(language), 1)
  const words = [...phrase.matchAll(/[\p{L}-]+/gu)].map((m) => ({
    start: from + m.index,
    word: m[0],
  }))
  for (const code of codesFor(language)) {
    const noun = FINDERS[traitOf(code, 'noun')]?.(nounsIn(code), words)
    if (!noun) continue
    // A noun in another case has fewer forms than the adjectives are listed with.
    return [
      noun,
      ...adjectivesOf(noun, words).filter(
        (it) => it.forms.length <= Math.max(2, noun.forms.length),
      ),
    ]
  }
  return undefined
}

const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'] as const
/** The forms for ½ and for 5 are the genitive's singular and plural. */
const GENITIVES: Record<string, Intl.LDMLPluralRule> = { one: 'other', few: 'many' }

const rulesOf = perLanguage((code) => {
  const rules = new Intl.PluralRules(code)
  const { pluralCategories } = rules.resolvedOptions()
  return { rules, categories: CATEGORIES.filter((it) => pluralCategories.includes(it)) }
})

function formFor(count: number, { forms, language }: Inflection, isGenitive: boolean): string {
  const { rules, categories } = rulesOf(language)
  const category = rules.select(count)
  if (forms.length <= 2) return forms[Number(count > 1 && category !== 'one')] ?? forms[0] ?? ''
  return forms[categories.indexOf((isGenitive && GENITIVES[category]) || category)] ?? ''
}

/** Makes the noun that starts the text from `start` to `end` agree with `count`. */
export function pluralEdits(
  line: string,
  start: number,
  end: number,
  count: number,
  language?: string,
  isGenitive = false,
): Edit[] {
  return (countedNoun(line.slice(start, end), language) ?? []).flatMap((found) => {
    const { word } = found
    if (line.startsWith('(s)', start + found.start + word.length)) return []
    const wanted = formFor(count, found, isGenitive)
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
