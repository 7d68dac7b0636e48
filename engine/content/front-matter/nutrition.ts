import { isRecord } from '../../common/is-record.js'
import { foldKey } from '../../formats/data/fold-key.js'
import { entriesOf } from '../../recipe/vocabulary/words.js'
import { meaningOf } from '../../settings/key-names.js'
import { inline } from './field-lists.js'

/** schema.org's name for each of the names that people use. */
const NAMES = new Map(
  entriesOf('nutrients').flatMap(({ name: key, spellings }) =>
    [key, ...spellings].map((name) => [foldKey(name), key] as const),
  ),
)

export const isNutrient = (name: string): boolean => NAMES.has(foldKey(name))

function pairsOf(value: unknown): [string, unknown][] {
  if (Array.isArray(value)) return value.flatMap(pairsOf)
  return isRecord(value) ? Object.entries(value) : [['', value]]
}

/** The amounts that schema.org has a name for, and the others as lines of text. */
export function readNutrition(
  written: Record<string, unknown>,
  keys: Record<string, string>,
): {
  nutrition: Record<string, string>
  others: string[]
} {
  const nutrition: Record<string, string> = {}
  const others: string[] = []
  for (const [name, value] of pairsOf([{ calories: written.calories }, written.nutrition])) {
    const text = inline(value)
    if (!text || name === '@type') continue
    const key = meaningOf(name, keys)?.key === 'calories' ? 'calories' : NAMES.get(foldKey(name))
    if (key && (nutrition[key] ?? text) === text) nutrition[key] = text
    else others.push(name ? `${name}: ${text}` : text)
  }
  return { nutrition, others }
}
