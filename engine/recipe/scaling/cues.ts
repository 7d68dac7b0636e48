// The words before and after a number that tell what it is, in every language that is read.
import { PACKS } from './units.js'

const EDGE = '(?<![a-zà-ÿ])'
const ABOUT =
  'about|around|approx(?:imately|\\.)?|roughly|scant|generous|heap(?:ed|ing)|good|up to|at least|' +
  'ca\\.?|circa|etwa|gut|knapp|environ|unos|unas|aprox\\.?'

const before = (words: string, signs = '(?!)'): RegExp =>
  new RegExp(`(?:${EDGE}(?:${words})|${signs}) {0,6}$`, 'i')
const after = (words: string, signs = '(?!)', gap = '\\.? {0,6}'): RegExp =>
  new RegExp(`^${gap}(?:(?:${words})(?![a-zà-ÿ])|${signs})`, 'i')

/** Nothing of substance comes before: the number opens the line. */
export const OPENS = new RegExp(`^[^\\p{L}\\d]*(?:(?:an? )?(?:${ABOUT}|optional:?) *)?$`, 'iu')
export const ROUGHLY = before(ABOUT, '[~约]')
export const INTRODUCES = before(
  `${ABOUT}|of|from|or|plus|and|with|use|makes?|yields?|serves|von|oder|od\\.|und|de|ou|et|di|[oye]|x`,
  "[+&:：=,，;(（/|×*~–—-]|d['’]",
)
/** A number in words is an amount only after these, at the start, or before a unit. */
export const INTRODUCES_WORD = before(
  `${ABOUT}|(?:juice|zest|rind|peel|seeds) (?:of|from)|von|jus de|(?:zumo|jugo) de|succo di`,
  "[:：]|(?:jus|zeste) d['’]",
)

export const NAMES_A_KIND = before(
  'type?|tipo|no\\.?|nr\\.?|n°|number|size|größe|gr\\.|grade|step|schritt|note|page|p\\.|mark|stufe|serving|ratio',
  '[#$€£№第]',
)
export const CUT_INTO = before(
  `(?:into|(?:cut|sliced?|divided?|split|torn) in|en)(?: (?:${ABOUT}))?`,
  '(?:切|分|撕|剁)[成为]?',
)
export const EACH_BEFORE = before(
  `(?:each|je|jeweils|à|per|pro|every)(?: weighing| of)?(?: (?:${ABOUT}))?`,
  '每[^ ，,）)]{0,9}',
)
export const EACH_AFTER = after(
  'each|apiece|chacune?|cada un[oa]|ciascun[oa]|l.una?',
  undefined,
  '[.,)]? {0,6}',
)
export const PER_AFTER = after(
  '(?:per|pro|par|por|a|/) ?(?:person(?:ne|a)?|portion|serving|head)|(?:per|pro|for each|for every)(?! (?:il|la|le|lo|i)\\b)',
  '[/每] ?[人份个只袋包]',
)
export const TOTAL_AFTER = after('(?:in )?total|in all|combined|insgesamt|en tout|in totale')
export const TOTAL_BEFORE = before(
  `(?:total(?: of| weight)?|insgesamt):?(?: (?:${ABOUT}))?`,
  '[共=]计?约?',
)
export const PACK_AFTER = after(
  `(?:${PACKS})(?! (?:barley|roast|cheese))`,
  undefined,
  '\\.?[)\\]]?[ -]{1,6}(?:[a-z]+-size )?',
)
export const VESSEL_AFTER = after(
  '(?:baking |loaf |cake |pie |pudding |springform )?(?:pan|dish|basin|mou?ld|ramekin|skillet|saucepan|casserole|portion)(?:e?s)?(?! (?:dripping|juice|sauce|gravy))',
)
export const ALTERNATIVE = /\b(?:or|oder|ou|o)\b|或/i
export const ADDITION = /\b(?:plus|and|und|et|with|in)\b|[+、]/i
/** A formula already counts the portions: "盐 2 g * 份数". */
export const FORMULA = /[份人]数|[*×] ?(?:servings|份)/
/** What is sold by length, so that "2 cm ginger" is an amount. */
export const BY_LENGTH = after(
  '(?:of |fresh |root |de |di |frische[rn] ){0,3}(?:ginger|galangal|ingwer|gingembre|jengibre|zenzero)',
)
export const VAGUE = after(
  '(?:[a-z]+ )?(?:pinch|dash|splash|handful|drop|knob|little|few|couple|bit|prise|pincée|pizca|pizzico)',
)

/** The text from its last bracket, slash or comma on. Earlier words belong to the food's name. */
export function lastClause(text: string): string {
  return text.split(/[([（/,;]/).at(-1) ?? ''
}
