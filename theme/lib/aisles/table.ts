import { __, getOption } from 'parboil'
import de from './de.js'
import en from './en.js'
import fr from './fr.js'
import zh from './zh.js'

type Foods = Record<keyof typeof en, string>

const TABLES: Record<string, Foods> = { de, fr, zh }

/** In the order of a walk through a shop. */
const names = (): Foods => ({
  produce: __('Fruit and vegetables'),
  bakery: __('Bakery'),
  meat: __('Meat and fish'),
  dairy: __('Dairy and eggs'),
  dry: __('Pasta, rice and pulses'),
  tins: __('Tins and jars'),
  sauces: __('Oils and sauces'),
  spices: __('Herbs and spices'),
  baking: __('Baking and sweets'),
  drinks: __('Drinks'),
  frozen: __('Frozen food'),
})

const split = (foods: string): string[] =>
  foods
    .split(/[,，、]/)
    .map((it) => it.trim())
    .filter(Boolean)

/** `shoppingList.aisles` in site.yml. */
function ownAisles(): [string, string[]][] {
  const { aisles = {} } = getOption<{ aisles?: object }>('shoppingList', {})
  const entries = Object.entries(aisles ?? {}).map(([name, foods]): [string, unknown[]] => [
    name,
    [foods ?? []].flat(),
  ])
  if (
    typeof aisles !== 'object' ||
    Array.isArray(aisles) ||
    entries.some(([, foods]) => foods.some((it) => typeof it === 'object'))
  ) {
    throw new Error(
      'In content/site.yml, each line under shoppingList: aisles: must be an aisle and its foods, like Asian shop: [miso, nori]',
    )
  }
  return entries.map(([name, foods]) => [name, split(foods.join())])
}

/** The foods of each aisle: the site's own, then those of its language, then the English ones. */
export function aisleTable(): { foods: [aisle: string, foods: string[]][]; order: string[] } {
  const known = new Map(Object.entries(names()))
  const tables = [TABLES[getOption('language').slice(0, 2).toLowerCase()] ?? {}, en]
  const builtIn = tables.flatMap((table) =>
    Object.entries<string>(table).map(([key, foods]): [string, string[]] => [
      known.get(key) ?? key,
      split(foods),
    ]),
  )
  const own = ownAisles().map(([name, foods]): [string, string[]] => [
    [...known.values()].find((it) => it.toLowerCase() === name.toLowerCase()) ?? name,
    foods,
  ])
  return {
    foods: [...own, ...builtIn],
    order: [...new Set([...known.values(), ...own.map(([name]) => name)])],
  }
}
