export const WESTERN = 'windows-1252'

/** The code pages that were usual for a language, the likeliest first. */
const CODE_PAGES: [language: RegExp, encodings: string[]][] = [
  [/^(pl|cs|sk|hu|sl|hr|bs|ro|sq|sr-latn)\b/, ['windows-1250', 'iso-8859-2']],
  [/^uk\b/, ['windows-1251', 'koi8-u', 'ibm866']],
  [/^(ru|be|bg|mk|sr|kk|ky|mn)\b/, ['windows-1251', 'koi8-r', 'ibm866']],
  [/^el\b/, ['windows-1253']],
  [/^(tr|az)\b/, ['windows-1254']],
  [/^(he|yi)\b/, ['windows-1255']],
  [/^(ar|fa|ur)\b/, ['windows-1256']],
  [/^(lt|lv|et)\b/, ['windows-1257']],
  [/^vi\b/, ['windows-1258']],
  [/^th\b/, ['windows-874']],
  [/^(zh-(hant|tw|hk|mo)|yue)\b/, ['big5', 'gb18030']],
  [/^zh\b/, ['gb18030', 'big5']],
  [/^ja\b/, ['shift_jis', 'euc-jp']],
  [/^ko\b/, ['euc-kr']],
]

/** What the wrong code page makes of a text, and the right one hardly ever does. */
const ODD = new RegExp(
  [
    // No letter at all.
    String.raw`[\ufffd\x80-\x9f\p{Co}\u2500-\u259f\uff61-\uff9f]`,
    // A capital, or a sign, inside a word.
    String.raw`(?<=\p{Ll})(?=\P{ASCII})\p{Lu}`,
    String.raw`(?<=\p{L})[\xa1-\xac\xaf\xb1-\xb3\xb6\xb8\xb9\xbc-\xbf\xf7†‡ˆ˜‰ˇ˘˛](?=\p{L})`,
    // Another script inside a Latin word.
    String.raw`(?<=[A-Za-z])[\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Thai}]`,
    String.raw`(?<=[A-Za-z]{2})[\p{sc=Han}\p{sc=Hangul}](?=[a-z])`,
    // A word of nothing but accents.
    String.raw`(?<![A-Za-z\xa1-\xff])[\xa1-\xff]{4}`,
  ].join('|'),
  'gu',
)

export interface Reading {
  text: string
  encoding: string
  /** The position of the first letter that looks wrong, or -1. */
  doubt: number
}

/** Reads text that is not Unicode in the language's code page, or in another that fits better. */
export function readCodePage(bytes: Uint8Array, language: string): Reading {
  const [, own = []] = CODE_PAGES.find(([names]) => names.test(language.toLowerCase())) ?? []
  const readings = [...own, WESTERN].map((encoding) => {
    const decoder = new TextDecoder(encoding)
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses curly quotes.
    const text = decoder.decode(bytes, { stream: true }) + decoder.decode()
    return { text, encoding, doubt: text.search(ODD), oddities: text.match(ODD)?.length ?? 0 }
  })
  return readings.reduce((best, other) => (other.oddities < best.oddities ? other : best))
}
