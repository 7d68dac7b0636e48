/** Each row counts from one. A slash divides the forms of one number. */
const ROWS = {
  en: 'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen',
  de: 'eins/ein/eine/einen zwei drei vier fünf sechs sieben acht neun zehn elf zwölf',
  fr: 'un/une deux trois quatre cinq six sept huit neuf dix onze douze',
  es: 'uno/una dos tres cuatro cinco seis siete ocho nueve diez once doce',
  it: 'uno due tre quattro cinque sei sette otto nove dieci undici dodici',
}

export const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ')

/** The names of whole numbers in Latin letters. */
export const NUMBER_NAMES = [
  ...Object.entries(ROWS).flatMap(([language, row]) =>
    row
      .split(' ')
      .flatMap((forms, at) => forms.split('/').map((word) => ({ language, word, value: at + 1 }))),
  ),
  ...TENS.map((word, at) => ({ language: 'en', word, value: (at + 2) * 10 })),
]

export const CHINESE_DIGITS = '一二三四五六七八九'

const digit = (sign = ''): number =>
  sign ? CHINESE_DIGITS.indexOf(sign.replace('两', '二')) + 1 : 0

/** The value of a Chinese number below a hundred. */
export function readChineseNumber(word: string): number {
  const [first, ones] = word.split('十')
  return ones === undefined ? digit(first) : (digit(first) || 1) * 10 + digit(ones)
}
