import type { Report } from '../../common/report.js'
import { foldKey } from '../../formats/data/fold-key.js'
import { spellingOf, type Yaml } from '../../formats/data/yaml.js'
import { patternOf, wordsOf } from '../../recipe/vocabulary/words.js'
import type { KeySettings } from './canonical-keys.js'

/** Other names of the built-in types, and Hugo's layouts, which leave the type to the folder. */
const TYPES: [string | null, string[]][] = [
  ['recipe', wordsOf('types.recipe').map(foldKey)],
  ['post', ['post', 'posts']],
  ['page', ['page', 'pages']],
  [null, ['default', 'single']],
]
const DISHES = wordsOf('types.dish').map(foldKey)
const INGREDIENTS = new RegExp(`^[#* ]*${patternOf('headings.ingredients')}[*: ]*$`, 'im')

/** Puts `type:` into canonical spelling, and warns when it takes what looks like a recipe out of the recipes. */
export function settleType(
  yaml: Yaml,
  markdown: string,
  settings: KeySettings,
  report: Report,
): void {
  const { type, ingredients, components } = yaml.written
  if (typeof type !== 'string' || !type.trim() || settings.keys?.type === 'type') return
  const folded = foldKey(type)
  const [name = type] = TYPES.find(([, names]) => names.includes(folded)) ?? []
  yaml.written.type = name
  if (name === null || name === 'recipe' || name === 'page') return
  if (!ingredients && !components && !DISHES.includes(folded) && !INGREDIENTS.test(markdown)) return
  report.warn(
    yaml.lineOf(['type']),
    `This looks like a recipe, but "${spellingOf(yaml, 'type')}: ${type}" makes it another kind ` +
      `of post. Write category: ${type} instead. For all files at once, add ` +
      'keys: { type: category } to site.yml, or keys: { type: type } if you meant it.',
  )
}
