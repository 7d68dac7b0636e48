import { anyOf, asListed, EDGE, LETTER } from '../vocabulary/patterns.js'
import { entriesOf, patternOf, wordsOf } from '../vocabulary/words.js'
import { CHINESE_NUMBER, numberNames, readChineseNumber } from './number-names.js'

const ARTICLES = new Set(wordsOf('cues.article'))

export const isArticle = (text: string): boolean => ARTICLES.has(text.toLowerCase())

/** Source for the "пол" of "полстакана". Only a listed noun can follow: "полный" is no half. */
function halfPrefixes(): string {
  const sources = entriesOf('cues', undefined, 'halfPrefix').map(({ language, spellings }) => {
    const nouns = entriesOf('nouns').flatMap((it) => (it.language === language ? it.spellings : []))
    return `${anyOf(spellings)}(?=${anyOf(nouns)}${EDGE})`
  })
  return sources.join('|') || '(?!)'
}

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
  const few = `(?:${ones}|${anyOf(articles.map(({ word }) => word))})`
  const tens = `${named((value) => value >= 20 && value < 100)}(?:[- ]| ${and} )${ones}(?!-${LETTER})`
  const hundreds = named((value) => value >= 100)
  const whole = named((value) => value > 1 && value < 100)
  const forms = [
    `(?:${few}|\\d{1,3})[ -]${and}[ -]${named((value) => value < 1)}`,
    `(?:${few} )?${hundreds}(?: (?:${and} )?(?:${tens}|${whole}))?`,
    tens,
    named(() => true),
  ]
  const source =
    `(?!${patternOf('cues.notNumber')}${EDGE})(?:${CHINESE_NUMBER}|` +
    `${EDGE}(?<!${LETTER}-(?=${LETTER}))(?:(?:${forms.join('|')})${EDGE}(?!['’])|${halfPrefixes()}))`
  const times = new RegExp(`^(?:(\\S+) )?(${hundreds})(?: (?:${and} )?(.+))?$`)
  const sum = new RegExp(`^(.+?)(?:[ -]${and})?[ -](.+)$`)

  function read(text: string): number {
    const word = asListed(text)
    const listed = values.get(word)
    if (listed) return listed
    const [, count, hundred, rest] = times.exec(word) ?? []
    if (hundred) return (count ? read(count) : 1) * read(hundred) + (rest ? read(rest) : 0)
    const [, first, second] = sum.exec(word) ?? []
    return first && second ? read(first) + read(second) : Number(word) || readChineseNumber(word)
  }
  return { source, read }
}
