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

const metric = (kind: Unit['kind'], size: number): Unit => ({ kind, size, system: 'metric' })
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

export const PACKS =
  '(?:can|tin|jar|bottle|pack|package|packet|pkg|pkt|bag|carton|container|tub|tube|pot|sachet|' +
  'envelope|block|bar|punnet|boîte|paquet|bocal|lata|paquete|bote|sobre)s?|box(?:es)?|' +
  'pouch(?:es)?|dosen?|glas|gläser|pcks?|päckchen|packung(?:en)?|becher|flaschen?|' +
  'lattin[ae]|bustin[ae]|scatol[ae]|barattol[oi]'

const DRINKS = 'gin|rum|vodka|whiske?y|bourbon|brandy|tequila|liqueur|vermouth|beer|wine|juice'

// The first spelling that matches wins, so "c. à s." stands above the cup's "c".
const SPELLINGS: [string, Unit][] = [
  [
    'c(?:uill?(?:[eè]re?e?s?)?)?\\.? ?[àa][ .]{0,2}(?:soupe|caf[ée]|thé|table|[sct])',
    { kind: 'volume' },
  ],
  ['c\\. ?[sc]|cs|cc|el|tl|msp|[et][se][sel]?löffel|tass?[ez][sn]?|tazas?', { kind: 'volume' }],
  [
    'cuchar(?:ad(?:it)?)?as?|cdt?as?|cucchia(?:in[oi]|io?)|[大小汤茶]?[勺匙]|杯|碗',
    { kind: 'volume' },
  ],
  ['fl(?:uid)?\\.?[ -]?(?:oz|ounces?)', FLUID_OUNCE],
  // Drinks are poured, not weighed.
  [`(?:ounces?|oz)(?=\\.? (?:[a-z]+ ){0,2}(?:${DRINKS})(?: ?[,(]|$))`, FLUID_OUNCE],
  ['ounces?|ozs?', OUNCE],
  ['pounds?|lbs?', POUND],
  ['cups?|c', CUP],
  ['tablespoons?(?:fuls?)?|tbsps?|tbl?s?|tblsp', TABLESPOON],
  ['teaspoons?(?:fuls?)?|tsps?|t', TEASPOON],
  ['pints?|pts?', us('volume', 473, commonwealth(568))],
  ['quarts?(?! d)|qts?', us('volume', 946, commonwealth(1137))],
  ['gallons?|gal', us('volume', 3785, commonwealth(4546))],
  ['kgs?|kilo(?:gram(?:me?|o)?)?s?|千克|公斤', metric('weight', 1000)],
  ['mg|毫克', metric('weight', 0.001)],
  ['gram(?:m[ei]?|o)?s?|gr(?!\\.? ei)|gms?|g|克', metric('weight', 1)],
  ['斤|pfund', metric('weight', 500)],
  ['两', metric('weight', 50)],
  ['mls?|mill?ilit(?:er|re|ro)s?|毫升', metric('volume', 1)],
  ['cl', metric('volume', 10)],
  ['dl', metric('volume', 100)],
  ['lit(?:er|re|ro|ri)s?|ltr?|l(?! egg)|升', metric('volume', 1000)],
  [
    '[cm]m|(?:centi|milli)met(?:er|re)s?|inch(?:es)?|in(?=[./)]| ?(?:piece|thick|long|wide|cube|x ))|' +
      "(?<=[^ ])in|[\"”″]|''|厘米|公分|毫米|寸",
    { kind: 'length' },
  ],
  [
    '[%％°º˚℃℉度]|percent|per cent|prozent|degrees?|degrés|grad(?:os|i)?|f|proof|count|ct|k?cal|' +
      'min(?:ut[eoi][sn]?|s)?|h(?:ou)?rs?|h|sec(?:ond)?s?|days?|weeks?|months?|years?|std|' +
      'stunden?|tage?n?|heures?|jours?|horas?|(?<=\\d)(?:st|nd|rd|th|er|s)|' +
      'spices?|épices|grain(?= )|up(?! to)|island|x(?= sugar)|cheese(?= (?:blend|mix|pasta|sauce))|分钟|小时|秒|天|倍|号|成|年',
    { kind: 'fixed' },
  ],
  [`${PACKS}|[大小]?[包袋盒罐瓶听]`, { kind: 'pack' }],
  ['dozen|[大小]?[个只根片瓣颗粒块条把张枚段滴朵棵头撮支节]', { kind: 'count' }],
]

// A Latin spelling must end its word: "1 T-bone" and "2 large" have no unit.
const WORD_END = "(?:(?<![a-zé])|(?![a-zà-ÿ'’])(?<!\\b[a-z](?=-[a-z])))"
const UNIT = new RegExp(
  `(?:${SPELLINGS.map(([names]) => `(${names})`).join('|')})${WORD_END}`,
  'iy',
)

/** The unit whose name starts at `start`, and where that name ends. */
export function unitAt(line: string, start: number): { unit: Unit; end: number } | undefined {
  UNIT.lastIndex = start
  const match = UNIT.exec(line)
  if (!match) return undefined
  const unit = match[0] === 'T' ? TABLESPOON : SPELLINGS[match.slice(1).findIndex(Boolean)]?.[1]
  return unit && { unit, end: UNIT.lastIndex }
}

export function isMeasure(unit?: Unit): boolean {
  return unit?.kind === 'weight' || unit?.kind === 'volume'
}
