export type Values = Record<string, string | number>

/** The wordings of a counted phrase, by `Intl.PluralRules` category. */
export type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }

/** The same, with the language whose rules choose among them. */
export type PluralForms = Forms & { language: string }

const rules: Record<string, Intl.PluralRules> = {}
const scripts: Record<string, string | undefined> = {}
const formats: Record<string, Intl.NumberFormat> = {}

/** Puts values into `{names}`. A name with no value stays, and values are never read again. */
export const fill = (text: string, values: Values): string =>
  text.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole))

/**
 * A page's first `NumberFormat` blocks a slow phone for a tenth of a second. It is not needed for
 * 0 to 999 in a language like `de` or `pt-BR`, whose own letters are Latin.
 */
const written = (count: number, language: string): string =>
  /^\d{1,3} \w\w(-\w\w)?$/.test(`${count} ${language}`) &&
  (scripts[language] ??= new Intl.Locale(language).maximize().script) === 'Latn'
    ? `${count}`
    : (formats[language] ??= new Intl.NumberFormat(language)).format(count)

/** The wording for a count, filled in. */
export function plural(forms: PluralForms, count: number, values?: Values): string {
  const { language } = forms
  const category = (rules[language] ??= new Intl.PluralRules(language)).select(count)
  return fill(forms[category] ?? forms.other, { count: written(count, language), ...values })
}
