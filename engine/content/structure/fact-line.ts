import { foldKey } from '../../formats/data/fold-key.js'
import { readDuration } from '../../recipe/duration.js'
import { NUMBER_NAMES } from '../../recipe/numbers/number-names.js'
import { withDigits } from '../../recipe/numbers/with-digits.js'
import { readServings } from '../../recipe/servings.js'
import { findTimers } from '../../recipe/timers.js'
import { patternOf } from '../../recipe/vocabulary/words.js'
import { type CanonicalKey, foldedNames, meaningOf } from '../../settings/key-names.js'
import type { Settings } from '../../settings/settings.js'

export { readMinutes } from '../../recipe/duration.js'
export { readServings }

export interface FactLine {
  key: 'prep' | 'cook' | 'rest' | 'total' | 'servings' | 'tags' | 'calories'
  value: string
}

const FACTS: Partial<Record<CanonicalKey, FactLine['key']>> = {
  prepTime: 'prep',
  cookTime: 'cook',
  restTime: 'rest',
  totalTime: 'total',
  servings: 'servings',
  yield: 'servings',
  tags: 'tags',
  calories: 'calories',
}
/** Labels that can also open a step, so they count only before a time and nothing else. */
const VERBS = (['prep', 'cook', 'rest', 'total'] as const).map((key) => ({
  key,
  names: foldedNames(`facts.${key}`),
}))

const LABELLED = /^([^:：\d]{1,40})(?:::?|：)\s*(.+)$/u
const UNMARKED = /^([^:：\p{N}~]{1,40}?)\s+(?:[-–—=]\s*)?((?:about |ca\. |~ ?)?\p{N}.*)$/u
const ABOUT = patternOf('cues.about')
const FOR = patternOf('cues.for')
const TO = `${patternOf('cues.to')}|${patternOf('cues.or')}`
// "One serving" is more often a heading than a count.
const ENGLISH_NUMBERS = NUMBER_NAMES.flatMap(({ language, word, value }) =>
  language === 'en' && value > 1 ? word : [],
)
const COUNT = `(?:${ABOUT} ?)?(?:[\\d０-９]+|${ENGLISH_NUMBERS.join('|')})(?: ?(?:[-–~～〜]|${TO}) ?[\\d０-９]+)?`
/** Servings without a label. The group is the value. */
const SERVINGS = [
  new RegExp(
    String.raw`^${patternOf('facts.serves')} (?!(?:it|an?|the|for|sure)\b(?! dozen))([^.!?]{1,50}|[^!?]{0,8}\.[^.!?]{1,30})[.!]?$`,
    'i',
  ),
  new RegExp(
    `^(?:(?:${patternOf('facts.enough')} )?${FOR} )?(${COUNT} ?${patternOf('cues.people')})[.:]?$`,
    'i',
  ),
  new RegExp(`^${FOR} (${COUNT} ${patternOf('facts.pieces')})[.:]?$`, 'i'),
  /^(?:适合|供)?([\d一两二三四五六七八九十]+(?:\s*[-~到]\s*\d+)?\s*人份)。?$/,
]

/** "One batch is enough for 2 people", as the last sentence of a line. */
const FEEDS =
  /(?:^|[。，])[一每]份(?:正好|刚好|大约|大概|约)?(?:够|可供|适合)\s*([\d一两二三四五六七八九十]+(?:\s*[-~到]\s*\d+)?\s*个?人)(?:吃|食用)?。?$/

const RANGE_START = new RegExp(`^[^-–~]*?\\s*(?:[-–~]| ${patternOf('cues.to')} )\\s*(?=\\d)`)
const ROUGHLY = new RegExp(`^(?:${ABOUT}|~)\\s*|\\s${ABOUT}\\.?$`, 'gi')

/** Whether a value is a time, with at most "about", a range or a remark in brackets. */
function isOnlyTime(value: string): boolean {
  const bare = value
    .replace(/\s*(?:[(+]|,? plus ).*$/i, '')
    .replace(ROUGHLY, '')
    .replace(RANGE_START, '')
  return readDuration(bare)?.isPlain ?? false
}

/** Whether a short value opens with a time, as "40 minutes in a low oven" does. */
function opensWithTime(value: string): boolean {
  const [time] = value.length <= 60 ? findTimers(value) : []
  return time !== undefined && /^(?:[^\s\d]+ ?)?$/.test(value.slice(0, time.start))
}

function readLabelled(line: string, keys: Settings['keys'], isAbove: boolean): FactLine | null {
  const marked = LABELLED.exec(line)
  const [, label, value] = marked ?? UNMARKED.exec(line) ?? []
  if (!label || !value) return null
  const folded = foldKey(label)
  const verb = VERBS.find(({ names }) => names.has(folded))?.key
  if (verb) {
    const isTime = isOnlyTime(value) || (isAbove && opensWithTime(value))
    return marked && isTime ? { key: verb, value } : null
  }
  const meaning = meaningOf(label, keys)
  const key = meaning && FACTS[meaning.key]
  if (!key) return null
  if (key === 'tags') return marked && !/[.!?] \p{Lu}/u.test(value) ? { key, value } : null
  if (value.length > 80) return null
  if (
    !marked &&
    !(key === 'servings' ? /^[\d\s–+-]+\S*$/.test(value) : key === 'calories' || isOnlyTime(value))
  )
    return null
  if (key === 'calories') return /\d/.test(value) ? { key, value } : null
  // "Serving: ladle into 4 bowls" and "Portion 2 tbsp onto the tray" are steps.
  if (/^(serving|portion)$/.test(folded) && !(marked ? /^\P{L}*\d/u : /^[\d\s–-]+$/).test(value)) {
    return null
  }
  return { key, value }
}

/**
 * The fact that one plain line of a body states, such as "Prep time: 10 min" or "Serves 4".
 * A line that `isAbove` the ingredients and steps cannot be a step, so it may say more than a time.
 */
export function readFact(
  text: string,
  settings: Pick<Settings, 'keys'>,
  isAbove = false,
): FactLine | null {
  if (!text || text.length > 300) return null
  const line = text
    .replace(/^:[a-z][\w-]{0,60}: /, '')
    .replace(/^[^\p{L}\p{N}]+/u, '')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim()
  const feeds = FEEDS.exec(line)?.[1]
  if (feeds && readServings(feeds) !== null) return { key: 'servings', value: feeds }
  // As in "Makes 2 jars. They keep for a month."
  const [sentence = line] = /^(serves|makes) /i.test(line)
    ? line.split(/(?<!ca|approx)\. (?=\p{Lu})/u)
    : []
  for (const form of SERVINGS) {
    const value = form.exec(sentence)?.[1]
    const counts = value && /^(?:\S+ ){0,2}?(?:~?\p{N}|dozen)/u.test(withDigits(value))
    if (counts && readServings(value) !== null) return { key: 'servings', value }
  }
  return readLabelled(line, settings.keys, isAbove)
}
