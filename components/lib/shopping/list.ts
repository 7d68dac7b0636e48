import type { Reader } from '../reader.js'
import { isScale } from '../scale-state.js'
import type { Changes } from './changes.js'
import { isRecipe, type Line, type Recipe } from './recipe.js'

export const LIST_PREFIX = 'shopping:'

/** A recipe on the list, or one item of the reader's own. Each has a key to itself. */
export interface Entry extends Recipe {
  version: 1
  factor: number
}

export type List = Map<string, Entry>

export const isEntry = (value: unknown): value is Entry =>
  isRecipe(value) && value.version === 1 && isScale(value.factor)

/** What is damaged, or of a later version, is neither shown nor removed. */
export function listOf({ stored }: Pick<Reader, 'stored'>): List {
  const keys = [...stored.keys()].filter((key) => key.startsWith(LIST_PREFIX)).sort()
  return new Map(
    keys.flatMap((key) => {
      const value = stored.get(key)
      return isEntry(value) ? [[key, value]] : []
    }),
  )
}

/** The key of a recipe that was added for a line of another. */
export const keyBelow = (key: string, link: string): string => `${key} ${link}`

/** The key of the recipe that the reader added, which may be this one. */
export const topOf = (key: string): string => key.split(' ')[0] ?? key

const entriesBelow = (list: List, key: string): [string, Entry][] =>
  [...list].filter(([it]) => it.startsWith(keyBelow(key, '')))

const isSameLine = (a: Line, b: Line): boolean => a.text === b.text && a.part === b.part

/** A tick says that there is enough, which stops being true when more is needed. */
const atFactor = (entry: Entry, factor: number): Entry => ({
  ...entry,
  factor: Math.min(factor, 1000),
  lines: entry.lines.map((it) => (factor > entry.factor ? { ...it, isTicked: undefined } : it)),
})

/** Changes a recipe's scale, and with it that of the recipes that were added for its lines. */
export function rescaling(list: List, key: string, factor: number): Changes {
  const entry = list.get(key)
  if (!entry) return []
  const below = entriesBelow(list, key).map(([own, it]): Changes[number] => [
    own,
    atFactor(it, (it.factor * factor) / entry.factor),
  ])
  return [...below, [key, atFactor(entry, factor)]]
}

/** Puts a recipe on the list. If it is there under this key, it is replaced and not doubled. */
export function adding(list: List, key: string, recipe: Recipe, factor: number): Changes {
  const old = list.get(key)
  const ticked = old && factor <= old.factor ? old.lines.filter((it) => it.isTicked) : []
  const lines = recipe.lines.map((line) => ({
    ...line,
    isTicked: ticked.some((it) => isSameLine(it, line)) || undefined,
  }))
  const { title, url, servings } = recipe
  const entry: Entry = { version: 1, title, url, servings, factor, lines }
  return [...rescaling(list, key, factor).slice(0, -1), [key, entry]]
}

export const removing = (list: List, key: string): Changes =>
  [key, ...entriesBelow(list, key).map(([it]) => it)].map((it) => [it, null])

/** Adds another phone's list. A recipe that both have is there twice, unless at the same scale. */
export function receiving(own: List, sent: List): Changes {
  const list = new Map(own)
  const places = new Map<string, string>()
  return [...sent].map(([key, entry]) => {
    const top = topOf(key)
    // What was added for a recipe's lines goes where that recipe goes.
    let place = (places.get(top) ?? top) + key.slice(top.length)
    while (key === top && (list.get(place) ?? entry).factor !== entry.factor) place += ':sent'
    places.set(key, place)
    const lines = list.get(place)?.lines ?? []
    const others = entry.lines.filter((it) => !lines.some((line) => isSameLine(it, line)))
    list.set(place, { ...entry, lines: [...lines, ...others] })
    return [place, list.get(place)]
  })
}

/** Replaces the lines of each entry, or with undefined leaves them. One without lines is removed. */
export function editing(
  list: List,
  edit: (lines: Line[], key: string) => Line[] | undefined,
): Changes {
  return [...list].flatMap(([key, entry]): Changes => {
    const lines = edit(entry.lines, key)
    return lines ? [[key, lines.length > 0 ? { ...entry, lines } : null]] : []
  })
}

/** Tells keys apart that two tabs or phones make, and sorts them by age. */
export const newId = (): string => Date.now().toString(36) + Math.random().toString(36).slice(2, 6)
