import { fill, plural, type PluralForms, type Values } from '../languages/fill.js'

/** The text in the site's language. `{names}` in it are filled from `values`. */
export const __ = (english: string, values?: Values): string =>
  values ? fill(english, values) : english

/** Every wording of a counted phrase, for the root app's `plural(forms, count)`. */
export const getPluralForms = (one: string, other: string): PluralForms => ({
  language: 'en',
  one,
  other,
})

/** The wording that suits `count`, which fills `{count}`. */
export const _n = (one: string, other: string, count: number, values?: Values): string =>
  plural(getPluralForms(one, other), count, values)
