/** Regular-expression source for a letter of a script that puts spaces between its words. */
export const LETTER = '[a-zà-öø-ɏ\\u0370-\\u0dff\\u10a0-\\u10ff\\u1e00-\\u1fff]'
/** Anywhere but between two such letters. `\b` knows only a to z. */
export const EDGE = `(?:(?<!${LETTER})|(?!${LETTER}))`

/** Source that matches any of the words, the longest first. It has no capturing groups. */
export function anyOf(words: string[]): string {
  const sources = [...new Set(words)]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[.*+?^${}()|[\]\\/]/g, '\\$&').replaceAll("'", "['’]"))
  return `(?:${sources.join('|') || '(?!)'})`
}

/** A text as the language files spell it. */
export const asListed = (text: string): string => text.toLowerCase().replaceAll('’', "'")
