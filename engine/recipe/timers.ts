import { NUMBER_WORD, readNumberWord } from './numbers/number-words.js'
import { NUMBER, readNumber } from './numbers/numbers.js'

/** Numbers that are common in times and rare in ingredients. */
const WORDS: [number, string][] = [
  [0.25, "(?:un )?quart d['’]|(?:un )?quarto d['’]|(?:un )?cuarto de|(?:eine )?viertel"],
  [0.5, "mezz['’]?"],
  [0.75, "trois quarts d['’]|tre quarti d['’]|tres cuartos de|(?:eine )?dreiviertel"],
  [1, "un['’]|einer|another"],
  [1.5, 'anderthalb|eineinhalb'],
  [12, 'zwölf|douze|doce|dodici'],
  [15, 'fünfzehn|quinze|quince|quindici'],
  [20, 'zwanzig|vingt|veinte|venti'],
  [30, 'dreißig|trente|treinta|trenta'],
  [40, 'vierzig|quarante|cuarenta|quaranta'],
  [45, 'forty[- ]five|quarante[- ]cinq|cuarenta y cinco'],
  [60, 'sixty'],
  [90, 'ninety'],
]
/** Seconds in each unit, and its names. A singular "second" is mostly the one after the first. */
const UNITS: [number, string][] = [
  [3600, 'hours?|hrs?|h|stunden?|std|heures?|horas?|or[ae]|小时|小時|钟头'],
  [60, 'minut(?:es?|en|os?|i)|mins?|mn|分钟|分鐘|分(?=\\d+秒)'],
  [1, 'seconds|(?<=\\d[ -])second|secs?|sekunden|sek|secondes|segundos|secondi|秒[钟鐘]?'],
]
const LONGEST = 24 * 3600

const GAP = '(?:\\s|&nbsp;){0,3}'
const WORD = WORDS.map(([, words]) => words).join('|')
const UNIT = UNITS.map(([, names]) => names).join('|')
const COUNT = `${WORD}|${NUMBER_WORD}|${NUMBER}`
const TO = '[-–—~～到至]|to|or|bis|oder|à|a|ou|o'
// The "five" of "fifty five" and the "5" of "1:05" are the ends of other numbers.
const START =
  '(?<![a-zà-ÿ\\d百]|\\d[.,:/]|[a-z]-(?=[a-z])|(?:[nrfx]ty|vingt|[ae]nte|nta y) (?=[a-z]))'
const PART = new RegExp(
  `${START}(?<low>${COUNT})(?:${GAP}(?:${TO})${GAP}(?:${COUNT}))?(?<half>个半)?` +
    `${GAP}(?:[-个個]|(?:more|further|extra|additional|weitere) )?` +
    `(?<unit>${UNIT})` +
    `(?:(?<andHalf> (?:and a half|et demie?|y medi[ao]|e mezz[ao])(?! an? ))|` +
    `(?<=[\\d ]h|heures?) ?(?<minutes>[0-5]\\d)(?:m(?:in|n)?|(?!\\d| ?(?:°|m|g\\b))))?(?![a-zà-ÿ])`,
  'giu',
)
const JOIN = /^\.?(?:\s|&nbsp;)*(?:(?:and|und|et|y|e|&amp;) )?$/i
const lookUp = (table: [number, string][]) => {
  const rows = table.map(([value, names]) => ({ value, is: new RegExp(`^(?:${names})$`, 'i') }))
  return (text: string) => rows.find(({ is }) => is.test(text))?.value
}
const wordValue = lookUp(WORDS)
const unitValue = lookUp(UNITS.map(([size, names]) => [size, names.replace(/\(\?<?=.*?\)/g, '')]))

/** No time reaches over the end of a clause. */
const CLAUSE = /[^]+?(?:[,.!?] |[，。]|$)/g
/** A unit that is no end of another word, but for a number as in "Viertelstunde". */
const UNIT_WORD = new RegExp(`(${UNIT})(?![a-z])(?<=(?:[^a-z]|${WORD})\\1|[^a-z])`, 'i')

/** PART is slow, so it reads only the clauses that name a unit. */
function partsIn(text: string): { match: RegExpExecArray; start: number }[] {
  const parts = []
  for (const { 0: clause, index } of text.matchAll(CLAUSE)) {
    if (!UNIT_WORD.test(clause)) continue
    // Unlike matchAll, exec does not copy the pattern.
    for (let match; (match = PART.exec(clause));) parts.push({ match, start: index + match.index })
  }
  return parts
}

/** A length of time from `start` to `end` of a text. A range counts as its low end. */
export interface Timer {
  start: number
  end: number
  seconds: number
}

/** The lengths of time in a step that are worth a timer: up to a day. */
export function findTimers(text: string): Timer[] {
  const found: Timer[] = []
  let lastSize = 0
  for (const { match, start } of partsIn(text)) {
    const { low = '', unit = '', half, andHalf, minutes = 0 } = match.groups ?? {}
    const size = unitValue(unit) ?? 0
    const count = readNumber(low) ?? wordValue(low) ?? readNumberWord(low)
    const seconds = Math.round((count + (half || andHalf ? 0.5 : 0)) * size + Number(minutes) * 60)
    const end = start + match[0].length
    const last = found.at(-1)
    const between = text.slice(last?.end, start)
    // The full stop of "1 Std. 30 Min." ends no sentence, where that of "1 hour. 5 minutes" does.
    const endsSentence =
      between.startsWith('.') && /[a-z]{4}/i.test(text.slice(0, last?.end).slice(-4))
    if (last && size < lastSize && JOIN.test(between) && !endsSentence) {
      Object.assign(last, { end, seconds: last.seconds + seconds })
    } else found.push({ start, end, seconds })
    lastSize = size
  }
  return found.filter(({ seconds }) => seconds > 0 && seconds <= LONGEST)
}

const TAG = /(<!--[^]*?-->|<\/?[a-z](?:"[^"]*"|'[^']*'|[^"'>])*>)/i
const CLOSED =
  /^<(\/?)(?:a|code|pre|kbd|samp|button|label|summary|select|textarea|script|style|svg|math|iframe|noscript)[\s>]/i
const HAS_UNIT = new RegExp(`(?<![a-z])(?:${UNIT})(?![a-z])|stunde|zzora`, 'i')

/** Balanced HTML with `<span data-timer="SECONDS">` around each time, outside links and code. */
export function markTimers(html: string): string {
  if (!HAS_UNIT.test(html)) return html
  let depth = 0
  const pieces = html.split(TAG).map((piece, at) => {
    if (at % 2 === 1) {
      const closed = CLOSED.exec(piece)
      if (closed && !piece.endsWith('/>')) depth += closed[1] ? -1 : 1
      return piece
    }
    if (depth > 0) return piece
    let from = 0
    const marked = findTimers(piece).map(({ start, end, seconds }) => {
      const before = piece.slice(from, start)
      from = end
      return `${before}<span data-timer="${seconds}">${piece.slice(start, end)}</span>`
    })
    return marked.join('') + piece.slice(from)
  })
  return pieces.join('')
}
