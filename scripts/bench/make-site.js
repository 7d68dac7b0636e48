// Writes a site of invented recipes, the same on every run.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { seeded } from '../../test-support/random.js'

const split = (text) => text.split(' ')
const FOODS = split('fennel beetroot walnuts honey oats cream pears thyme polenta squash dill cod')
const DISHES = split('gratin broth fritters galette risotto hash loaf roast')
const TAGS = [...FOODS, ...DISHES, ...split('easy festive frugal autumn spring lunch supper party')]
const AMOUNTS = ['3', '1/3 cup', '2 1/2 tbsp', '180 g', '½ tsp', '1-2', '300 ml', '8 oz']
const WORDS = split(
  'whisk chop toast drain slowly in a wide dish so that it browns and softens on top',
)

export function makeBenchSite(dir, count) {
  const { between, pick } = seeded(count)
  const times = (low, high, make) => Array.from({ length: between(low, high) }, (_, at) => make(at))
  const sentence = () => `Now ${times(10, 18, () => pick(WORDS)).join(' ')}.`
  const paragraph = () => `${times(3, 5, sentence).join(' ')} Try it with *${pick(FOODS)}*.`

  mkdirSync(join(dir, 'content/recipes'), { recursive: true })
  writeFileSync(join(dir, 'content/site.yml'), 'url: https://example.com/\n')
  for (let n = 1; n <= count; n++) {
    const day = new Date(Date.UTC(2024, 0, 1) - n * 6 * 3600e3).toISOString()
    const lines = [
      '---',
      `title: ${pick(DISHES)} of ${pick(FOODS)} ${n}`,
      `description: ${sentence()}`,
      `date: ${day}`,
      `tags: [${[...new Set(times(3, 3, () => pick(TAGS)))].join(', ')}]`,
      `servings: ${between(1, 8)}`,
      `prepTime: ${between(5, 40)} min`,
      `cookTime: ${between(5, 90)} min`,
      '---',
      ...times(3, 3, () => `\n${paragraph()}`),
      '\n## Ingredients\n',
      ...times(6, 14, () => `- ${pick(AMOUNTS)} ${pick(FOODS)}`),
      '\n## Method\n',
      ...times(4, 9, (at) => `${at + 1}. ${sentence()} Wait ${between(2, 45)} minutes.`),
      `\n## Notes\n\n${paragraph()}\n`,
    ]
    writeFileSync(join(dir, `content/recipes/dish-${n}.md`), lines.join('\n'))
  }
}
