import { isRecord } from '../../common/is-record.js'
import { foldKey } from '../../formats/data/fold-key.js'
import { meaningOf } from '../../settings/key-names.js'
import { inline } from './field-lists.js'

/** schema.org's names, and what else people call them. */
const NUTRIENTS = {
  servingSize: 'serving portionsgrosse',
  proteinContent: 'protein proteins eiweiß eiweiss proteines proteinas proteine 蛋白质',
  fatContent: 'fat fats totalfat fett lipides grasas grassi 脂肪',
  saturatedFatContent: 'saturatedfat saturates satfat',
  unsaturatedFatContent: 'unsaturatedfat',
  transFatContent: 'transfat',
  carbohydrateContent:
    'carbs carbohydrate carbohydrates kohlenhydrate glucides carbohidratos carboidrati 碳水化合物',
  sugarContent: 'sugar sugars zucker sucres azucares zuccheri 糖',
  fiberContent: 'fiber fibre ballaststoffe fibres fibra 膳食纤维',
  sodiumContent: 'sodium natrium sodio 钠',
  cholesterolContent: 'cholesterol cholesterin colesterol colesterolo 胆固醇',
}
const NAMES = new Map(
  Object.entries(NUTRIENTS).flatMap(([key, names]) =>
    [foldKey(key), ...names.split(' ')].map((name) => [name, key] as const),
  ),
)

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
