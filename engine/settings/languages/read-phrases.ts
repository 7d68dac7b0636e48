import { isRecord } from '../../common/is-record.js'
import { nearMiss } from '../../common/near-miss.js'
import { describe, type Report } from '../../common/report.js'
import { isBlank } from '../../formats/data/schema.js'
import type { Dictionary } from './dictionary.js'
import type { Forms } from './fill.js'

const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other']

/** What a site's wordings are checked against. */
export interface Known {
  english(): Dictionary
  /** Whether the site's own theme has this phrase. */
  isOwn(phrase: string): boolean
}

export const placeholdersOf = (text: string): string[] => [...new Set(text.match(/\{\w+\}/g))]

export const wordingsOf = (entry: string | Forms): string[] =>
  typeof entry === 'string' ? [entry] : Object.values(entry)

/** A wording, or what is wrong with it. */
function readEntry(phrase: string, value: unknown, mayCount: boolean): string | Forms | Error {
  if (typeof value === 'string') return value
  if (!isRecord(value) || !mayCount || Object.values(value).every((it) => it === null)) {
    return new Error(
      `The wording of "${phrase}" is ${describe(value)}, but it must be text. Put it in quotes.`,
    )
  }
  const forms: Record<string, string> = {}
  for (const [category, text] of Object.entries(value)) {
    if (!CATEGORIES.includes(category)) {
      return new Error(`"${category}" is no plural form. Use ${CATEGORIES.join(', ')}.`)
    }
    if (isBlank(text)) continue
    if (typeof text !== 'string') {
      return new Error(`The form "${category}" of "${phrase}" must be text. Put it in quotes.`)
    }
    forms[category] = text
  }
  const { other } = forms
  return other
    ? { ...forms, other }
    : new Error(`"${phrase}" needs the form "other" too. Add a line like other: "{count} …"`)
}

/** Checks `English: wording` pairs. One that is blank or wrong is left out. */
export function readPhrases(
  pairs: Record<string, unknown>,
  lineOf: (phrase: string) => number | undefined,
  report: Report,
  known?: Known,
): Dictionary {
  const entries: [string, string | Forms][] = []
  for (const [phrase, value] of Object.entries(pairs)) {
    if (isBlank(value)) continue
    const english = known?.english() ?? {}
    const original = Object.hasOwn(english, phrase) ? english[phrase] : undefined
    if (known && original === undefined && !known.isOwn(phrase)) {
      const meant =
        Object.entries(english).find(([, it]) => wordingsOf(it).includes(phrase))?.[0] ??
        nearMiss(phrase, Object.keys(english))
      const fix = meant
        ? `Did you mean "${meant}"?`
        : 'Copy the English exactly from parboil/theme/languages/en.yml.'
      report.warn(lineOf(phrase), `The theme has no text "${phrase}". ${fix}`)
    }
    const entry = readEntry(phrase, value, typeof original !== 'string')
    if (entry instanceof Error) {
      report.error(lineOf(phrase), entry.message)
      continue
    }
    // Only the code knows which names a theme's own phrase is given.
    if (original !== undefined) {
      const counted = typeof original === 'string' ? '' : '{count}'
      const names = placeholdersOf(wordingsOf(original).join() + counted)
      const stray = placeholdersOf(wordingsOf(entry).join()).find((it) => !names.includes(it))
      if (stray) {
        const fix = names.length > 0 ? `Use ${names.join(' or ')}, untranslated.` : 'Remove it.'
        report.error(lineOf(phrase), `Nothing fills ${stray} in "${phrase}". ${fix}`)
        continue
      }
    }
    entries.push([phrase, entry])
  }
  return Object.fromEntries(entries)
}
