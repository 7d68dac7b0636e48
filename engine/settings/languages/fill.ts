export type Values = Record<string, string | number>

/** The wordings of a counted phrase, by `Intl.PluralRules` category. */
export type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }

/** The same, with the language whose rules choose among them. */
export type PluralForms = Forms & { language: string }

const formats: Record<string, [Intl.PluralRules, Intl.NumberFormat]> = {}

/** Puts values into `{names}`. A name with no value stays, and values are never read again. */
export const fill = (text: string, values: Values): string =>
  text.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole))

/** The wording for a count, filled in. */
export function plural(forms: PluralForms, count: number, values?: Values): string {
  const { language } = forms
  const [rules, numbers] = (formats[language] ??= [
    new Intl.PluralRules(language),
    new Intl.NumberFormat(language),
  ])
  return fill(forms[rules.select(count)] ?? forms.other, {
    count: numbers.format(count),
    ...values,
  })
}
