const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}`
const IS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u')
const WORD = new RegExp(String.raw`[${UNSPACED}]+|\p{N}+|(?:(?![${UNSPACED}])[\p{L}\p{M}])+`, 'gu')
/** Accents, Hebrew and Arabic vowel points, and soft hyphens. Other scripts' marks are letters. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|[\ufe00-\ufe0f]|\u00ad/g
const LETTERS: Record<string, string> = {
  ß: 'ss',
  œ: 'oe',
  æ: 'ae',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
}

/** Equal for texts that differ only in case, accents or width. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(/[ßœæøłđðþıς]/g, (letter) => LETTERS[letter] ?? letter)
    .normalize('NFC')
}

/** Folded words. A run of a script that has no spaces counts as one. */
export const wordsOf = (text: string): string[] => fold(text).match(WORD) ?? []

/** The words under which a text is found: Käse is both `kase` and `kaese`. */
export function spellingsOf(text: string): string[] {
  const spelled = text.normalize('NFD').replace(/([aou])\u0308/gi, '$1e')
  return [...new Set([...wordsOf(text), ...wordsOf(spelled)])]
}

export const isUnspaced = (word: string): boolean => IS_UNSPACED.test(word)

/** Whether at most one letter was added, dropped, changed, or swapped with its neighbour. */
export function isOneTypoFrom(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  const restMatches = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB)
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restMatches(2, 2)
  return isSwap || restMatches(1, 1) || restMatches(1, 0) || restMatches(0, 1)
}
