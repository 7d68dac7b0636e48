const COUNTING = [
  'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen',
  'eins zwei drei vier fünf sechs sieben acht neun zehn',
  '- deux trois quatre cinq six sept huit neuf dix',
  '- dos tres cuatro cinco seis siete ocho nueve diez',
  '- due tre quattro cinque sei sette otto nove dieci',
]

const VALUES = new Map<string, number>([
  ...COUNTING.flatMap((words) =>
    words.split(' ').map((word, i): [string, number] => [word, i + 1]),
  ),
  ['eighteen', 18],
  ['twenty', 20],
  ['thirty', 30],
  ['forty', 40],
  ['fifty', 50],
])
VALUES.delete('-')

const WHOLE = [...VALUES.keys()].join('|')
const PART = '(?:half|thirds?|quarters?)'
const PARTS: Record<string, number> = { h: 2, t: 3, q: 4 }
const HALF =
  '(?:eine?n? )?halbe[rsn]?|(?:une? )?demie?|medi[oa]|mezz[oa]|' +
  'half(?![ -](?:and|&|fat|n)\\b)(?: of)?(?: an?)?'
const ARTICLE = 'an?|eine?n?|un[aeo]?'
const CHINESE = '一二三四五六七八九'

/** Regular-expression source for a number in words, or an article that may stand for one. */
export const NUMBER_WORD =
  `(?<![a-zà-ÿ-])(?:(?:(?:${WHOLE}|\\d{1,3}) and )?(?:an?|one|two|three)[ -]${PART}(?: of)?(?: an?)?|` +
  `quarter(?: of)?(?: an?)?(?= (?!pounder))|${HALF}|(?:twenty|thirty)-(?:${WHOLE})|${WHOLE}|${ARTICLE})(?![a-zà-ÿ'’])|` +
  `[${CHINESE}]?十[${CHINESE}]?|[${CHINESE}两半]`

const IS_HALF = new RegExp(`^(?:${HALF}|半)$`)
const IS_ARTICLE = new RegExp(`^(?:${ARTICLE})$`, 'i')
const FRACTION = new RegExp(`^(?:(\\S+) and )?(\\w+)[ -](${PART})`)

export function isArticle(text: string): boolean {
  return IS_ARTICLE.test(text)
}

/** The value of a text that matched NUMBER_WORD. */
export function readNumberWord(text: string): number {
  const word = text.toLowerCase()
  if (IS_HALF.test(word)) return 0.5
  if (word.startsWith('quarter')) return 0.25
  const [, whole = '0', top = '', part] = FRACTION.exec(word) ?? []
  if (part) {
    return (VALUES.get(whole) ?? +whole) + (VALUES.get(top) ?? 1) / (PARTS[part.charAt(0)] ?? 1)
  }
  if (/^[a-z]/.test(word)) {
    return word.split('-').reduce((sum, piece) => sum + (VALUES.get(piece) ?? 1), 0)
  }
  const digit = (sign = ''): number => (sign ? CHINESE.indexOf(sign.replace('两', '二')) + 1 : 0)
  const [first, ones] = word.split('十')
  return ones === undefined ? digit(first) : (digit(first) || 1) * 10 + digit(ones)
}
