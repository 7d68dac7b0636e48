import { anyOf, asListed, EDGE, LETTER } from '../vocabulary/patterns.js'
import { patternOf, wordsOf } from '../vocabulary/words.js'
import { CHINESE_NUMBER, numberNames, readChineseNumber } from './number-names.js'

const ARTICLES = new Set(wordsOf('cues.article'))

export const isArticle = (text: string): boolean => ARTICLES.has(text.toLowerCase())

export interface NumberWords {
  /** Regular-expression source for a number in words, or an article that may stand for one. */
  source: string
  /** The value of a text that matched. */
  read: (text: string) => number
}

/** Without a language, false friends count too: "once" is eleven. */
export function numberWords(language?: string): NumberWords {
  const articles = wordsOf('cues.article', language).map((word) => ({ word, value: 1 }))
  const names = [...articles, ...numberNames(language)]
  const values = new Map(names.map(({ word, value }) => [word, value]))
  const named = (test: (value: number) => boolean): string =>
    anyOf([...values].flatMap(([word, value]) => (test(value) ? word : [])))

  const and = patternOf('cues.and')
  const ones = anyOf(
    names.flatMap(({ word, value }) =>
      Number.isInteger(value) && value < 10 && !isArticle(word) ? word : [],
    ),
  )
  const tens = named((value) => value >= 20 && value % 10 === 0)
  const sums = [
    `(?:${ones}|${anyOf(articles.map(({ word }) => word))}|\\d{1,3}) ${and} ${named((value) => value < 1)}`,
    `${tens}(?:[- ]| ${and} )${ones}(?!-${LETTER})`,
  ]
  const source =
    `(?!${patternOf('cues.notNumber')}${EDGE})` +
    `(?:${EDGE}(?<!${LETTER}-(?=${LETTER}))(?:${sums.join('|')}|${named(() => true)})${EDGE}(?!['’])|${CHINESE_NUMBER})`
  const sum = new RegExp(`^(.+?)(?: ${and} |[- ])(.+)$`)

  function read(text: string): number {
    const word = asListed(text)
    const [, first, second] = sum.exec(word) ?? []
    if (first && second && !values.has(word)) return read(first) + read(second)
    return values.get(word) ?? (Number(word) || readChineseNumber(word))
  }
  return { source, read }
}
