import { mergeIngredients } from 'parboil/browser'
import { keyBelow, type List, topOf } from './list.js'
import type { Line } from './recipe.js'

type Options = NonNullable<Parameters<typeof mergeIngredients>[1]>

/** The page's words for what no table has. */
export interface Labels {
  other: string
  made: string
  extra: string
  unscaled: string
}

/** A line, and where it is stored. */
export interface Source extends Line {
  key: string
  at: number
  factor: number
  /** Its recipe's title, with that of its sub-recipe. */
  from: string
}

export interface Item {
  id: string
  text: string
  /** The titles of the recipes that need it. */
  from: string
  sources: { line: Source; text: string }[]
  /** A line that links to a recipe which is not on the list, with the servings that it asks for. */
  recipe?: { line: Source; servings: number | null }
}

export interface Aisle {
  name: string
  items: Item[]
}

const isSame = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase()

/** The lines to buy, and those that stand for a sub-recipe whose own lines are on the list. */
function sourcesOf(list: List, { language }: Options): [bought: Source[], made: Source[]] {
  const [bought, made]: [Source[], Source[]] = [[], []]
  for (const [key, { title, factor, lines }] of list) {
    const parts = [...new Set(lines.flatMap(({ part }) => part ?? []))]
    for (const [at, line] of lines.entries()) {
      const source = {
        ...line,
        key,
        at,
        factor,
        from: line.part ? `${title} (${line.part})` : title,
      }
      const name = parts.length > 0 && mergeIngredients([source], { language })[0]?.name
      const isPart = name && parts.some((it) => it !== line.part && isSame(it, name))
      const isMade = isPart || (line.link && list.has(keyBelow(key, line.link)))
      ;(isMade ? made : bought).push(source)
    }
  }
  return [bought, made]
}

/** The list as it is shown: merged, by aisle in the given order, and by name within each. */
export function byAisle(list: List, order: string[], labels: Labels, options: Options): Aisle[] {
  const [bought, made] = sourcesOf(list, options)
  const { compare } = new Intl.Collator([options.language ?? 'en', 'en'])
  const merged = [
    ...mergeIngredients(bought, options),
    ...mergeIngredients(made, options).map((it) => ({ ...it, aisle: labels.made })),
  ].sort((a, b) => compare(a.name, b.name))

  const aisles = new Map(
    [...order, labels.other, labels.made].map((it): [string, Item[]] => [it, []]),
  )
  for (const { text, aisle, hasExtra, sources } of merged) {
    const lines = sources.map(({ line }) => line)
    const notes = [hasExtra && labels.extra, sources.some((it) => it.isUnscaled) && labels.unscaled]
    // A key holds the addresses on the way to its recipe, so recipes that link in a circle end.
    const linked = sources.find(
      ({ line: { key, link } }) =>
        link && ![list.get(topOf(key))?.url, ...key.split(' ')].includes(link),
    )
    aisles.get(aisle ?? labels.other)?.push({
      id: `${lines[0]?.key} ${lines[0]?.at}`,
      text: text.trim() + notes.map((it) => (it ? ` (${it})` : '')).join(''),
      from: [...new Set(lines.map((it) => it.from))].filter(Boolean).join(' · '),
      sources,
      recipe: aisle === labels.made ? undefined : linked,
    })
  }
  return [...aisles].flatMap(([name, items]) => (items.length > 0 ? { name, items } : []))
}

/** What is still to be bought. */
export function asText(aisles: Aisle[], isTicked: (item: Item) => boolean): string {
  return aisles
    .flatMap(({ name, items }) => {
      const lines = items.filter((it) => !isTicked(it)).map(({ text }) => `- ${text}`)
      return lines.length > 0 ? [name, ...lines].join('\n') : []
    })
    .join('\n\n')
}
