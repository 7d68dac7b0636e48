import { isRecord } from '../json-file.js'
import type { Reader } from '../reader.js'
import { isScale } from '../scale-state.js'
import type { Changes } from './changes.js'
import { adding, LIST_PREFIX, listOf, newId, topOf } from './list.js'
import { isRecipe, type Recipe } from './recipe.js'
import { isDay, mondayOf } from './week.js'

const MEAL_PREFIX = 'plan:'
/** One copy of a recipe serves all the days that it is planned for. */
const RECIPE_PREFIX = 'plan-recipe:'

type State = Pick<Reader, 'stored'>

export interface Meal {
  key: string
  day: string
  url: string
  factor: number
  recipe: Recipe
}

/** In the order in which they were planned. */
export function mealsOf({ stored }: State): Meal[] {
  const keys = [...stored.keys()].filter((key) => key.startsWith(MEAL_PREFIX)).sort()
  return keys.flatMap((key) => {
    const meal = stored.get(key)
    if (!isRecord(meal) || meal.version !== 1) return []
    const { day, url, factor } = meal
    const recipe = stored.get(RECIPE_PREFIX + url)
    const isWhole = isRecipe(recipe) && recipe.version === 1 && recipe.url === url
    return isWhole && isDay(day) && isScale(factor) && typeof url === 'string'
      ? { key, day, url, factor, recipe }
      : []
  })
}

export const saving = ({ key, day, url, factor }: Omit<Meal, 'recipe'>): Changes => [
  [key, { version: 1, day, url, factor }],
]

export const copying = (recipe: Recipe): Changes[number] => [
  RECIPE_PREFIX + recipe.url,
  { version: 1, ...recipe },
]

export const planning = (recipe: Recipe, day: string, factor: number): Changes => [
  copying(recipe),
  ...saving({ key: MEAL_PREFIX + newId(), day, url: recipe.url ?? '', factor }),
]

export function unplanning(state: State, { key, url }: Meal): Changes {
  const isLast = !mealsOf(state).some((it) => it.url === url && it.key !== key)
  return [key, ...(isLast ? [RECIPE_PREFIX + url] : [])].map((it) => [it, null])
}

/**
 * Puts a week's meals on the list, in place of what that week put there before. Each meal is an
 * entry, since cooking a recipe twice also doubles the lines that do not scale.
 */
export function addingWeek(state: State, monday: string): Changes {
  const list = listOf(state)
  const prefix = `${LIST_PREFIX}${monday}:`
  const wanted = new Map(
    mealsOf(state)
      .filter(({ day }) => mondayOf(day) === monday)
      .map((meal) => [prefix + meal.key, meal]),
  )
  const dropped = [...list.keys()].filter(
    (key) => key.startsWith(prefix) && !wanted.has(topOf(key)),
  )
  return [
    ...dropped.map((key): Changes[number] => [key, null]),
    ...[...wanted].flatMap(([key, { recipe, factor }]) => adding(list, key, recipe, factor)),
  ]
}
