import { describe, expect, test } from 'vitest'
import { foldKey } from '../../formats/data/fold-key.js'
import { CANONICAL_KEYS, meaningOf } from '../../settings/key-names.js'
import { readNumber } from '../numbers/numbers.js'
import { FILES } from './files.js'
import { expand, readList } from './notation.js'
import { wordsOf } from './words.js'

test.each([
  ['eggs?', ['egg', 'eggs']],
  ['lea(f|ves)', ['leaf', 'leaves']],
  ['sztuk(a|i||i)', ['sztuka', 'sztuki', 'sztuk', 'sztuki']],
  ['(a )?mezz[oa]', ['mezzo', 'mezza', 'a mezzo', 'a mezza']],
  ['ca.', ['ca.']],
])('%s stands for %j', (entry, spellings) => expect(expand(entry)).toEqual(spellings))

test.each(['egg(s', 'eggs)', 'uov[oa'])('%s is refused', (entry) => {
  expect(() => expand(entry)).toThrow(entry)
})

test('a list that en.yml lacks cannot be asked for', () => {
  expect(() => wordsOf('cues.abuot')).toThrow('cues.abuot')
})

/** Sections whose lists are not all in en.yml. */
const OPEN = {
  keys: (name) => CANONICAL_KEYS.includes(name),
  numbers: (name) => readNumber(name) > 0,
  durations: (name) => Number(name) > 0,
  units: (name) => /^[\d.]+ (g|ml)$/.test(name),
}

describe.each(Object.entries(FILES))('%s.yml', (code, file) => {
  const lists = Object.entries(file).flatMap(([section, names]) =>
    Object.entries(names).map(([name, list]) => ({ section, name, list })),
  )
  const entries = (...sections) =>
    lists
      .filter(({ section }) => sections.length === 0 || sections.includes(section))
      .flatMap(({ name, list }) => readList(list).map((spellings) => ({ name, spellings })))
  const words = (...sections) =>
    entries(...sections).flatMap(({ name, spellings }) => spellings.map((word) => ({ name, word })))

  test('is named for a language, with no region', () => {
    expect(new Intl.Locale(code).language).toBe(code)
  })

  test('has only lists that are read, each as text', () => {
    const isKnown = ({ section, name }) =>
      name in (FILES.en[section] ?? {}) || OPEN[section]?.(name)
    expect(lists.filter((it) => !isKnown(it) || typeof it.list !== 'string')).toEqual([])
  })

  test('has enough to find a recipe and its amounts', () => {
    const needed = ['headings.ingredients', 'headings.steps', 'keys.servings', 'cues.or']
    const filled = lists.filter(({ list }) => list).map((it) => `${it.section}.${it.name}`)
    expect(filled).toEqual(expect.arrayContaining(needed))
    expect(words('units')).not.toEqual([])
  })

  test('has its words in lower case, with a comma and a space between', () => {
    const wrong = words().filter(
      ({ word }) => word !== word.toLowerCase().trim() || /^$|[,’]/.test(word),
    )
    expect(wrong.filter(({ name }) => name !== 'noun')).toEqual([])
  })

  test('spells its units with spaces for full stops and hyphens', () => {
    expect(words('units').filter(({ word }) => /[.-]/.test(word) || word.length > 26)).toEqual([])
  })

  test('gives no name of a key a second meaning', () => {
    expect(words('keys').filter(({ name, word }) => meaningOf(foldKey(word)).key !== name)).toEqual(
      [],
    )
  })

  test('gives each noun and adjective one form, two, or all that the language has', () => {
    const { length } = new Intl.PluralRules(code).resolvedOptions().pluralCategories
    const all = entries('nouns', 'adjectives')
    expect(all.filter(({ spellings }) => ![1, 2, length].includes(spellings.length))).toEqual([])
    if (all.length > 0) expect(['first', 'last', 'capital']).toContain(file.language?.noun)
  })
})
