export type Values = Record<string, string | number>

/** The wordings of a counted phrase by `Intl.PluralRules` category, and their language. */
export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & {
  other: string
  language: string
}

/** Puts values into `{names}`. A name with no value stays, and values are never read again. */
export const fill = (text: string, values: Values): string =>
  text.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole))

/** The wording for a count, filled in. */
export const plural = (forms: PluralForms, count: number, values?: Values): string =>
  fill(forms[new Intl.PluralRules(forms.language).select(count)] ?? forms.other, {
    count: count.toLocaleString(forms.language),
    ...values,
  })
