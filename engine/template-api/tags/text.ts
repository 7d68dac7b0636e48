import { formsOf, translate } from '../../settings/languages/dictionary.js'
import { plural, type PluralForms, type Values } from '../../settings/languages/fill.js'
import { context } from '../context.js'

/** The text in the site's language. `{names}` in it are filled from `values`. */
export const __ = (english: string, values?: Values): string =>
  translate(context().site.settings.text, english, values)

/** Every wording of a counted phrase, for the root app's `plural(forms, count)`. */
export function getPluralForms(one: string, other: string): PluralForms {
  const { text, language } = context().site.settings
  return formsOf(text, language, one, other)
}

/** The wording that suits `count`, which fills `{count}`. */
export const _n = (one: string, other: string, count: number, values?: Values): string =>
  plural(getPluralForms(one, other), count, values)
