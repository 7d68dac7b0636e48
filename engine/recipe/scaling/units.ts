import { asListed, LETTER } from '../vocabulary/patterns.js'
import { entriesOf, namesOf, perLanguage } from '../vocabulary/words.js'

export type System = 'metric' | 'us'

export interface Unit {
  /** A `pack` has a size that never scales; a `fixed` unit's number is no amount at all. */
  kind: 'weight' | 'volume' | 'count' | 'pack' | 'length' | 'fixed'
  /** Only units with a system and a size (in grams or millilitres) are converted. */
  system?: System
  size?: number
  /** Sizes in other English-speaking countries, by region code. */
  abroad?: Record<string, number>
}

const us = (kind: Unit['kind'], size: number, abroad?: Unit['abroad']): Unit => ({
  kind,
  size,
  system: 'us',
  abroad,
})
const commonwealth = (size: number): Unit['abroad'] =>
  Object.fromEntries(['GB', 'IE', 'AU', 'NZ', 'CA', 'ZA'].map((region) => [region, size]))

export const POUND = us('weight', 453.592)
export const OUNCE = us('weight', 28.3495)
export const FLUID_OUNCE = us('volume', 29.57, { GB: 28.41 })
export const CUP = us('volume', 240, commonwealth(250))
export const TABLESPOON = us('volume', 15, { AU: 20 })
export const TEASPOON = us('volume', 5)
export const FIXED: Unit = { kind: 'fixed' }

/** By the name of their list in a language file. */
const UNITS: Record<string, Unit> = {
  ounce: OUNCE,
  pound: POUND,
  teaspoon: TEASPOON,
  tablespoon: TABLESPOON,
  fluidOunce: FLUID_OUNCE,
  cup: CUP,
  pint: us('volume', 473, commonwealth(568)),
  quart: us('volume', 946, commonwealth(1137)),
  gallon: us('volume', 3785, commonwealth(4546)),
  volume: { kind: 'volume' },
  leading: { kind: 'volume' },
  count: { kind: 'count' },
  pack: { kind: 'pack' },
  length: { kind: 'length' },
  fixed: FIXED,
}

function unitNamed(name: string): Unit | undefined {
  const [, size, base] = /^([\d.]+) (g|ml)$/.exec(name) ?? []
  if (!size) return UNITS[name]
  return { kind: base === 'g' ? 'weight' : 'volume', size: Number(size), system: 'metric' }
}

const spellingsIn = perLanguage((language) => {
  const others = ['temperatures', 'times']
    .flatMap((section) => entriesOf(section, language))
    .filter(({ name }) => /^(second|minute|hour|day|week|degrees|celsiusDegrees)$/.test(name))
    .flatMap(({ spellings }) => spellings)
  return new Map([
    ...[...others, ...'%％°º˚℃℉'].map((word) => [word, FIXED] as const),
    ...['"', '”', '″', "''"].map((sign) => [sign, UNITS.length] as const),
    ...[...namesOf('units', language)].map(([word, name]) => [word, unitNamed(name)] as const),
  ])
})

const LONGEST_NAME = 26
// A name must end its word: "2 large", "1 T-bone" and "1 c'est" have no unit.
const UNFINISHED = new RegExp(`^(?:.${LETTER}(?:${LETTER}|['’])|[^a-z][a-z]-[a-z])`, 'i')
/** English numbers that belong to a name: "2nd", "7-Up", "10x sugar", "4 cheese blend". */
const NAME =
  /(?:(?<=\d)(?:st|nd|rd|th|er|s)|grain(?= )|up(?! to)|x(?= sugar)|cheese(?= (?:blend|mix|pasta|sauce)))(?![a-zà-ÿ'’])/iy
/** After a space, "in" is mostly the preposition. */
const INCHES = /(?<=[^ ])in|in(?:[./)]| ?(?:piece|thick|long|wide|cube|x ))/iy

function matchesAt(pattern: RegExp, line: string, start: number): boolean {
  pattern.lastIndex = start
  return pattern.test(line)
}

/** The unit whose name starts at `start`, and where that name ends. The longest name wins. */
export function unitAt(
  line: string,
  start: number,
  language?: string,
): { unit: Unit; end: number } | undefined {
  if (matchesAt(NAME, line, start)) return { unit: FIXED, end: NAME.lastIndex }
  const spellings = spellingsIn(language)
  for (let end = Math.min(line.length, start + LONGEST_NAME); end > start; end--) {
    if (UNFINISHED.test(line.charAt(end - 2).padStart(1) + line.slice(end - 1, end + 2))) continue
    const written = line.slice(start, end)
    const name = asListed(written).replace(/[. -]+/g, ' ')
    if (!spellings.has(name)) continue
    if (name === 'in' && !matchesAt(INCHES, line, start)) return undefined
    const unit = written === 'T' ? TABLESPOON : spellings.get(name)
    return unit && { unit, end }
  }
  return undefined
}

export function isMeasure(unit?: Unit): boolean {
  return unit?.kind === 'weight' || unit?.kind === 'volume'
}
