import { fill, type Forms, type PluralForms, type Values } from './fill.js'

/** Wordings by their English text. A counted phrase is filed under its singular. */
export type Dictionary = Record<string, string | Forms>

export type Translate = (english: string, values?: Values) => string

const entryOf = (dictionary: Dictionary, english: string): string | Forms | undefined =>
  Object.hasOwn(dictionary, english) ? dictionary[english] : undefined

export function translate(dictionary: Dictionary, english: string, values?: Values): string {
  const entry = entryOf(dictionary, english) ?? english
  const text = typeof entry === 'string' ? entry : entry.other
  return values ? fill(text, values) : text
}

/** `__` for code that runs outside a page. Call it `__`, so that its phrases can be extracted. */
export const translator =
  (dictionary: Dictionary = {}): Translate =>
  (english, values) =>
    translate(dictionary, english, values)

/** A phrase that is still English follows English rules, whatever the site's language. */
export function formsOf(
  dictionary: Dictionary,
  language: string,
  one: string,
  other: string,
): PluralForms {
  const entry = entryOf(dictionary, one)
  if (entry === undefined) return { language: 'en', one, other }
  return typeof entry === 'string' ? { language, other: entry } : { language, ...entry }
}
