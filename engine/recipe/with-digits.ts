/** Each row counts from one. A slash divides the forms of one number. */
const ROWS = [
  'one two three four five six seven eight nine ten eleven twelve',
  'ein/eine/einen zwei drei vier fünf sechs sieben acht neun zehn elf zwölf',
  'un/une deux trois quatre cinq six sept huit neuf dix onze douze',
  'uno/una dos tres cuatro cinco seis siete ocho nueve diez once doce',
  'uno due tre quattro cinque sei sette otto nove dieci undici dodici',
]
const WORDS = new Map<string, number>([
  ...ROWS.flatMap((row) =>
    row.split(' ').flatMap((forms, at) => forms.split('/').map((word) => [word, at + 1] as const)),
  ),
  ...Object.entries({ fifteen: 15, sixteen: 16, eighteen: 18, twenty: 20, thirty: 30, forty: 40 }),
  ...Object.entries({ fifty: 50, sixty: 60, ninety: 90 }),
])
const chinese = (digit = ''): number =>
  digit ? '一二三四五六七八九'.indexOf(digit === '两' ? '二' : digit) + 1 : 0

/** Lower case, with the numbers that were spelled out as digits: "Forty-five" gives "45". */
export function withDigits(text: string): string {
  return text
    .toLowerCase()
    .replace(/[０-９：]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(\p{Script=Latin}+)(?:(?<=ty)[- ](\p{Script=Latin}+))?/gu, (all, first, second) => {
      const [tens, ones] = [WORDS.get(first), WORDS.get(second)]
      if (!tens) return all
      return ones ? String(tens + ones) : `${tens}${all.slice(first.length)}`
    })
    .replace(/([二三四五六七八九])?十([一二三四五六七八九])?/g, (_, tens, ones) =>
      String((chinese(tens) || 1) * 10 + chinese(ones)),
    )
    .replace(/[一两二三四五六七八九]/g, (digit) => String(chinese(digit)))
}
