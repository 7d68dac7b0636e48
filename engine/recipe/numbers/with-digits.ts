import { NUMBER_NAMES } from './number-names.js'
import { isArticle, numberWords } from './number-words.js'

const { source, read } = numberWords()
const NUMBER_WORD = new RegExp(source, 'g')
const NAMES = new Set(NUMBER_NAMES.map(({ word }) => word))

/** Lower case, with the whole numbers that were spelled out as digits: "Forty-five" gives "45". */
export function withDigits(text: string): string {
  return text
    .toLowerCase()
    .replace(/[０-９：]/g, (wide) => wide.normalize('NFKC'))
    .replace(NUMBER_WORD, (word) => {
      const value = read(word)
      return value < 1 || (isArticle(word) && !NAMES.has(word)) ? word : String(value)
    })
}
