import { type Word, wordsOf } from '../ingredients/phrases.js'
import type { Vocabulary } from '../ingredients/vocabulary.js'
import { EDGE } from '../vocabulary/patterns.js'
import { patternOf, perLanguage } from '../vocabulary/words.js'

const otherFoodIn = perLanguage((language) => {
  const joins = ['or', 'and'].map((it) => patternOf(`cues.${it}`, language))
  return new RegExp(`${EDGE}(?:${joins.join('|')})${EDGE}|&`, 'i')
})

/**
 * Reads the words of a line that are neither its amount nor its food. They matter in a shop unless
 * each is known not to, so "salt, pepper" and "butter (or lard)" are never taken for their first food.
 */
export function readRemarks(
  line: string,
  isRead: (word: Word) => boolean,
  lists: Vocabulary,
  language?: string,
): { matter: boolean; hasExtra: boolean } {
  let hasExtra = false
  for (const { 0: clause, index } of line.matchAll(/[^,;:()[\]，；：（）]+/g)) {
    const words = wordsOf(clause, index).filter((word) => !isRead(word))
    for (let at = 0; at < words.length;) {
      const extra = lists.of('extra').at(words, at)
      hasExtra ||= extra > 0
      if (extra) {
        // What follows is read too, for the sake of "plus extra yolk".
        at += extra
        continue
      }
      if (lists.of('uses').at(words, at)) {
        // "Oil for frying or lard", "salt to taste and pepper"
        const rest = words.slice(at + 1).map(({ text }) => text)
        if (otherFoodIn(language).test(rest.join(' '))) return { matter: true, hasExtra }
        break
      }
      const length = lists.of('manner', 'fillers').at(words, at)
      if (!length || lists.of('changes').at(words, at)) return { matter: true, hasExtra }
      at += length
    }
  }
  return { matter: false, hasExtra }
}
