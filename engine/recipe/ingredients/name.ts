import { isArticle } from '../numbers/number-words.js'
import { type Group, LONGEST_LINE, readAmounts } from '../scaling/amounts.js'
import { plainLine, startOf, unitText } from '../scaling/quantities.js'
import { SIGNS, type Word, wordsOf } from './phrases.js'
import { ENGLISH, type Vocabulary, vocabularyFor } from './vocabulary.js'

/** What an ingredient line asks for. */
export interface Ingredient {
  /** The food as written, without its amount, size or preparation. Null if the line names none. */
  name: string | null
  /** The unit of the first amount as written, such as `g`, `T` or `cloves`. Null for a count. */
  unit: string | null
}

/** Stands where an amount was. */
const AMOUNT = '\0'
const SEPARATOR = new RegExp(
  `[${AMOUNT};:=|*!?…—，；：。、＝]|,(?!(?<=\\d,)\\d)| [-–+/]|\\p{L}{4}\\.(?= )|[${SIGNS}] (?=[${SIGNS}])`,
  'gu',
)

/** The line with what is in brackets made blank, and its amounts taken out. Offsets stay. */
function withoutAmounts(line: string, groups: Group[]): string {
  let depth = 0
  const signs = line.split('').map((sign) => {
    if ('([（【'.includes(sign)) depth++
    const shown = depth > 0 ? ' ' : sign
    if (depth > 0 && ')]）】'.includes(sign)) depth--
    return shown
  })
  for (const { head, end, role } of groups) {
    // The 2 of "2 eggs per person" has no role, and is no part of a name either.
    const isCount = !head.unit && head.low.start === 0 && /^[1-9]\d? /.test(line)
    const isAmount =
      role || isCount || (head.unit && head.unit.kind !== 'fixed' && !head.low.inWords)
    if (isAmount && signs[head.low.start] !== ' ') signs.fill(AMOUNT, startOf(head), end)
  }
  return signs.join('')
}

function clausesOf(text: string): { words: Word[]; isBeforeAmount: boolean }[] {
  let start = 0
  return [...(text + ',').matchAll(SEPARATOR)].map(({ 0: separator, index }) => {
    const end = index + separator.length
    const words = wordsOf(text.slice(start, end), start)
    start = end
    return { words, isBeforeAmount: separator === AMOUNT }
  })
}

/** Takes sizes, preparation, portions and remarks off both ends of a clause. */
function trim(words: Word[], lists: Vocabulary): { name: Word[]; portion?: Word } {
  const kept = new Set(
    words.flatMap((_, at) => words.slice(at, at + lists.of('names').at(words, at))),
  )
  const isKept = (at: number) => words[at] && kept.has(words[at])
  let portion: Word | undefined
  // "Saft einer halben Orange" is the orange, but "jus de citron" is the juice.
  const isOfOne =
    lists.of('parts').at(words, 0) && [1, 2].every((at) => lists.of('fillers').at(words, at))
  let start = isOfOne ? 1 : 0
  while (!isKept(start)) {
    // Qualities belong to the name, but not in "1 whole head of garlic".
    const isOfPortion =
      lists.of('qualities').at(words, start) &&
      lists.of('portions').at(words, start + 1) &&
      words.length > start + 2 &&
      !isKept(start + 1)
    const length = isOfPortion ? 1 : lists.of('portions', 'manner', 'fillers').at(words, start)
    if (!length) break
    if (lists.of('portions').at(words, start)) portion ??= words[start]
    start += length
  }
  let end = start
  while (end < words.length && (isKept(end) || !lists.of('ends').at(words, end))) end++
  while (end > start + 1 && !isKept(end - 1)) {
    const length = lists.of('portionsAfter', 'manner', 'fillers').before(words, end)
    if (!length) break
    end -= length
    if (lists.of('portionsAfter').at(words, end)) portion ??= words[end]
  }
  return { name: words.slice(start, end), portion }
}

/** Where a line names its food, and by the words of which language that was found. */
export interface FoundName {
  name: Word[]
  written: string | null
  /** A unit that amounts are not read by, such as `cloves`. */
  portion: Word | undefined
  lists: Vocabulary
}

/** `line` has been through `plainLine`, and `groups` are its amounts. */
export function findName(line: string, groups: Group[], language?: string): FoundName {
  const text = withoutAmounts(line, groups)
  const all = wordsOf(text)
  const lists = vocabularyFor(all, language) ?? ENGLISH

  let name: Word[] = []
  let portion: Word | undefined
  for (const { words, isBeforeAmount } of clausesOf(text)) {
    // "Zest and juice of" only leads up to the food.
    const leadsUp = (_: Word, at: number) =>
      lists.of('parts', 'partOf', 'manner', 'fillers').at(words, at)
    if (isBeforeAmount && words.every(leadsUp) && (words.at(-1)?.end ?? 0) < (all.at(-1)?.end ?? 0))
      continue
    const found = trim(words, lists)
    portion ??= found.portion
    name.push(...found.name)
    // "Boneless, skinless thighs" goes on after its comma.
    if (name.some((_, at) => !lists.of('qualities').at(name, at))) break
  }
  // In "5 cloves", the portion is the food.
  if (name.length === 0 && portion) [name, portion] = [[portion], undefined]
  const written = name[0] && text.slice(name[0].start, name.at(-1)?.end)
  return { name, written: written?.replace(/[\0\s]+/g, ' ') ?? null, portion, lists }
}

/** Reads the food and the unit in an ingredient line. `language` is a tag such as `de`. */
export function readIngredient(source: string, language?: string): Ingredient {
  if (source.length > LONGEST_LINE) return { name: null, unit: null }
  const line = plainLine(source)
  const groups = readAmounts(line, language)
  const { written, portion } = findName(line, groups, language)
  const amounts = groups.filter(({ role }) => role).map(({ head }) => head)
  const first = amounts.find(({ low }) => !isArticle(low.text)) ?? amounts[0]
  const unit = first?.unit && unitText(line, first)
  return {
    name: written,
    unit: unit || (portion ? line.slice(portion.start, portion.end) : null),
  }
}
