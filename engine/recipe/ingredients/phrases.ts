/** A word, or in Chinese and Japanese one sign, in lower case and with its place in the text. */
export interface Word {
  text: string
  start: number
  end: number
}

/** For a character class: the signs of scripts that put no space between words. */
export const SIGNS = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}ー'
const LETTERS = `(?:(?![${SIGNS}])[\\p{L}\\p{M}\\p{N}%])+`
// The "d" of "d'huile" is a word, and the "s" of "goat's" is not.
const WORD = new RegExp(`[${SIGNS}&]|[dl](?=['’])|${LETTERS}(?:[-‑'’.]${LETTERS})*`, 'giu')
const PATTERN = new RegExp(`[${SIGNS}]|[^ ${SIGNS}]+`, 'gu')

export function wordsOf(text: string, offset = 0): Word[] {
  return [...text.matchAll(WORD)].map(({ 0: found, index }) => ({
    text: found.toLowerCase(),
    start: offset + index,
    end: offset + index + found.length,
  }))
}

function fits(pattern: string, word: Word | undefined): boolean {
  if (!word) return false
  if (pattern.endsWith('*')) return word.text.startsWith(pattern.slice(0, -1))
  return pattern.startsWith('*') ? word.text.endsWith(pattern.slice(1)) : word.text === pattern
}

/** A list of words and phrases. A `*` at either end of a word stands for any letters. */
export class Phrases {
  /** By their first letter or `*`, longest first. */
  readonly #phrases = new Map<string, string[][]>()

  constructor(list: string[]) {
    const phrases = list.map((phrase) => phrase.match(PATTERN) ?? [])
    for (const phrase of phrases.sort((a, b) => b.length - a.length)) {
      const key = phrase[0]?.charAt(0) ?? ''
      this.#phrases.set(key, [...(this.#phrases.get(key) ?? []), phrase])
    }
  }

  /** How many words the longest phrase has that starts at `at`, or 0. */
  at(words: Word[], at: number): number {
    const isHere = (phrase: string[]) => phrase.every((it, i) => fits(it, words[at + i]))
    const longest = (key = '') => this.#phrases.get(key)?.find(isHere)?.length ?? 0
    return Math.max(longest(words[at]?.text.charAt(0)), longest('*'))
  }

  /** How many words a phrase has that ends just before `end`, or 0. */
  before(words: Word[], end: number): number {
    return [3, 2, 1].find((length) => this.at(words, end - length) === length) ?? 0
  }

  isIn(words: Word[]): boolean {
    return words.some((_, at) => this.at(words, at))
  }
}
