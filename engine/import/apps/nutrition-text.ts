import { isNutrient } from '../../content/front-matter/nutrition.js'
import { linesOf } from '../read/lines.js'
import type { Fact } from '../recipe/model.js'

/** Free text about nutrition: the lines like `Fat: 9 g`, and the rest, which suits the notes. */
export function nutritionText(value: unknown): { nutrition: Fact[]; rest: string } {
  const nutrition = new Map<string, string>()
  const rest = linesOf(value).flatMap(({ text }) => {
    const [, label = '', amount = ''] =
      /^([^\d:]{1,30}?):? ?(\d[\d.,]{0,8} ?\p{L}{0,10})$/u.exec(text.replaceAll('**', '')) ?? []
    const name = label.trim().toLowerCase()
    if (!(name === 'calories' || isNutrient(name)) || nutrition.has(name)) return text
    nutrition.set(name, amount)
    return []
  })
  return { nutrition: [...nutrition], rest: rest.join('\n') }
}
