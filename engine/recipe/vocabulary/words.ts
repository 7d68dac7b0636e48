// The words of recipe/languages/. Those of every language count on every site, since a site may
// mix them. Given a `language`, its own words come first and false friends are left out.
import { FILES } from './files.js'
import { readList } from './notation.js'
import { anyOf } from './patterns.js'

/** A section and a list in it, as in `cues.about`. */
export type ListName = `${string}.${string}`

export interface Entry {
  language: string
  /** The list that it is in. */
  name: string
  spellings: string[]
}

const CODES = [...new Set(['en', ...Object.keys(FILES).sort()])]

/** `de` for `de-AT`, and English for a language that has no file. */
function codeOf(language = ''): string {
  const [code = ''] = language.toLowerCase().split(/[-_]/)
  return CODES.includes(code) ? code : 'en'
}

export const hasFile = (language = 'en'): boolean =>
  language.toLowerCase().startsWith(codeOf(language))

/** The codes of all the files, the given language's first. */
export const languagesFor = (language?: string): string[] => [
  ...new Set([codeOf(language), ...CODES]),
]

/** What a file says of its language, as in `language.noun`. */
export const traitOf = (code: string, name: string): string => FILES[code]?.language?.[name] ?? ''

const falseFriends = (code: string): string[] => readList(traitOf(code, 'falseFriends')).flat()

/** The entries of a section in every language, or of one list in it. */
export function entriesOf(section: string, language?: string, only?: string): Entry[] {
  const own = codeOf(language)
  return languagesFor(language).flatMap((code) => {
    const hidden = !language || code === own ? [] : [code, own].flatMap(falseFriends)
    const lists = FILES[code]?.[section] ?? {}
    return (only ? [only] : Object.keys(lists)).flatMap((name) =>
      readList(lists[name]).map((all) => ({
        language: code,
        name,
        spellings: all.filter((word) => !hidden.includes(word)),
      })),
    )
  })
}

/** Every spelling in a list. */
export function wordsOf(list: ListName, language?: string): string[] {
  const [section = '', name = ''] = list.split('.')
  if (FILES.en?.[section]?.[name] === undefined) throw new Error(`en.yml has no list ${list}.`)
  return entriesOf(section, language, name).flatMap(({ spellings }) => spellings)
}

/** Regular-expression source for any word in a list. Put `EDGE` around it for whole words. */
export const patternOf = (list: ListName, language?: string): string =>
  anyOf(wordsOf(list, language))

/** For each spelling in a section, the name of the first list that has it. */
export function namesOf(section: string, language?: string): Map<string, string> {
  return new Map(
    entriesOf(section, language)
      .flatMap(({ name, spellings }) => spellings.map((word) => [word, name] as const))
      .reverse(),
  )
}

/** Builds something from a language's words when it is first asked for. */
export function perLanguage<T>(build: (language: string) => T): (language?: string) => T {
  const built = new Map<string | undefined, T>()
  return (language) => {
    const value = built.get(language) ?? build(codeOf(language))
    built.set(language, value)
    return value
  }
}
