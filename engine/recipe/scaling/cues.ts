// The words before and after a number that tell what it is.
import { EDGE, LETTER } from '../vocabulary/patterns.js'
import { patternOf, perLanguage } from '../vocabulary/words.js'

const before = (words: string, signs = '(?!)'): RegExp =>
  new RegExp(`(?:${EDGE}(?:${words})|${signs}) {0,6}$`, 'i')
const after = (words: string, signs = '(?!)', gap = '\\.? {0,6}'): RegExp =>
  new RegExp(`^${gap}(?:(?:${words})${EDGE}|${signs})`, 'i')
const within = (words: string, signs = '(?!)'): RegExp =>
  new RegExp(`${EDGE}(?:${words})${EDGE}|${signs}`, 'i')

function build(language: string) {
  const cue = (name: string): string => patternOf(`cues.${name}`, language)
  const about = cue('about')
  const roughly = `(?: ?${about})?`
  const count = patternOf('units.count', language)
  const perPerson = `(?:${cue('per')}|/) ?(?:1 )?(?:${cue('people')}|${cue('head')})`
  const perAny = `(?<!as )(?!(?:${cue('notPer')}|${perPerson})${EDGE})${cue('perAny')}`
  // The food, and perhaps its size: no other amount, clause or choice.
  const food = `[ (]{0,2}[\\d.,/]{0,5}(?:(?! ${cue('or')} | [-–—] )[^\\d,;:(（，=]|\\([^()]*\\))*?`
  return {
    /** Nothing of substance comes before: the number opens the line. */
    opens: new RegExp(
      `^[^\\p{L}\\d]*(?:${cue('optional')}[^\\p{L}\\d]*)?(?:(?:an? )?${about} *)?$`,
      'iu',
    ),
    roughly: before(about, '~'),
    introduces: before(
      [about, ...['introduces', 'and', 'or'].map(cue)].join('|'),
      '[+&:：=,，;(（/|×*~–—…‥・-]|\\.\\.',
    ),
    /** A number in words is an amount only after these, at the start, or before a unit. */
    introducesWord: before(`${about}|${cue('partOf')}`, '[:：]'),
    range: before(cue('to')),
    impliesOne: after(cue('impliesOne')),
    /** "Juice of 2" and "or 2" need no noun. */
    restates: before(`${about}|${cue('partOf')}|${cue('or')}`, '~'),
    preposition: before(`${cue('for')}|${cue('plus')}`),
    genitive: before(cue('genitive')),
    namesAKind: before(cue('kind'), '[#$€£№]'),
    /** The 1 of "C1" or "2:1". An x, Latin or Cyrillic, is "times". */
    inCode: new RegExp(`(?![xх])${LETTER}$|\\d[:/]$`, 'i'),
    cutInto: before(`${cue('cutInto')}(?: ${about})?`),
    eachBefore: before(
      `(?:${cue('eachBefore')}|${cue('servingIs')}|${perPerson})(?:[:：]| ?\\()?${roughly}`,
      // "每个约 50g" and "2枚 (1枚 250g)"
      `${cue('eachBefore')}(?<!${LETTER})[^ ，,）)]{0,9}|[(（]1 ?${count}${roughly}`,
    ),
    eachOf: new RegExp(`(?:^| ${cue('and')} .*${EDGE})${cue('eachOf')} $`, 'i'),
    eachAfter: after(cue('eachAfter'), undefined, '[.,)]? {0,6}'),
    servingIs: after(cue('servingIs')),
    /** "4 portions of 2 tacos" */
    servingsOf: before(`${cue('people')} ${cue('sizeOf')}`),
    sizeOf: before(cue('sizeOf') + roughly),
    // In "2 eggs (per person 1)", the words belong to the next number.
    perAfter: after(
      `${food}[,(（]? ?${EDGE}(?:${perPerson}${EDGE}(?![:：]?${roughly} ?\\d)|${perAny})`,
      '[/每] ?[个只袋包]',
    ),
    /** All of the line is for one person, or is a formula that counts them: "盐 2 g * 份数". */
    countsPortions: within(cue('formula'), `^[ (]*${perPerson}[:：,)]`),
    totalAfter: after(cue('total')),
    totalBefore: before(`${cue('total')}:?${roughly}`, `=${roughly}`),
    packAfter: after(
      `(?!${patternOf('units.none', language)})${patternOf('units.pack', language)}`,
      undefined,
      '\\.?[)\\]]?[ -]{1,6}(?:[a-z]+-size )?',
    ),
    vesselAfter: after(`(?!${cue('notVessel')})${cue('vessel')}`),
    alternative: within(cue('or')),
    addition: within(`${cue('plus')}|${cue('and')}`, '[+、]'),
    /** All that stands between the halves of one amount: "1 cup plus 2 tbsp". */
    sum: new RegExp(`^\\.? ?(?:plus|${cue('and')}|\\+) ?$`, 'i'),
    byLength: after(cue('byLength')),
    vague: after(`(?:[a-z]+ )?${cue('vague')}`),
  }
}

export type Cues = ReturnType<typeof build>
export const cuesIn = perLanguage(build)

/** Where a word starts that puts the number at `start` into the genitive, or else `start`. */
export function genitiveStart(text: string, start: number, language?: string): number {
  const found = cuesIn(language).genitive.exec(text.slice(Math.max(0, start - 20), start))
  return start - (found?.[0].length ?? 0)
}

/** The text from its last bracket, slash or comma on. Earlier words belong to the food's name. */
export function lastClause(text: string): string {
  return text.split(/[([（/,;]/).at(-1) ?? ''
}
