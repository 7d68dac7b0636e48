import { wordsOf } from '../ingredients/phrases.js'
import { applyEdits, tidyEdits } from '../scaling/edits.js'
import { countedNoun, pluralEdits } from '../scaling/plurals.js'

/** A name in the form that goes with `count`, if its noun is a known one. */
export function inNumber(name: string, count: number, language = 'en'): string {
  // Other languages borrow "mango", but not its plural.
  const isBorrowed =
    count > 1 && !language.startsWith('en') && countedNoun(name, language)?.[0]?.language === 'en'
  const edits = isBorrowed ? [] : pluralEdits(name, 0, name.length, count, language)
  return applyEdits(name, tidyEdits(name, edits))
}

/** A name's words, without the case, hyphens and apostrophes by which two spellings differ. */
export const plainWords = (name: string): string[] =>
  wordsOf(name.normalize('NFC').replace(/[-‑]/g, ' ').replace(/['’]/g, '')).map(({ text }) => text)

/** What a word may be the plural of, the likeliest first. */
export const stemsOf = (word: string, endings: string[]): string[] =>
  endings.flatMap((ending) =>
    word.endsWith(ending) && word.length >= ending.length + 3 ? word.slice(0, -ending.length) : [],
  )
