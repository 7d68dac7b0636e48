import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { extractPhrases } from '../../../test-support/phrases.js'
import { ENGINE_LANGUAGES, readDictionary, THEME_LANGUAGES } from './load.js'
import { placeholdersOf, wordingsOf } from './read-phrases.js'

const [engine, theme] = [extractPhrases('engine'), extractPhrases('theme')]
const languages = readdirSync('theme/languages').map((file) => file.replace('.yml', ''))

/** A site may have copied a part of a release, so its phrases stay. */
const released = new Set(JSON.parse(readFileSync('compat/v1/names.json', 'utf8')).phrases)

const namesIn = (entry) => placeholdersOf(wordingsOf(entry).join()).sort().join()

function asYaml([key, entry]) {
  const lines = Object.entries(entry).map(([form, text]) => `\n  ${form}: ${JSON.stringify(text)}`)
  const value = typeof entry === 'string' ? ` ${JSON.stringify(entry)}` : lines.join('')
  return `${JSON.stringify(key)}:${value}`
}

test('all interface text can be extracted', () => {
  expect([...engine.faults, ...theme.faults]).toEqual([])
  expect(engine.phrases.get('Page not found')).toBe('Page not found')
  expect(theme.phrases.get('{count} star')).toEqual({ one: '{count} star', other: '{count} stars' })
  expect(languages).toEqual(expect.arrayContaining(['de', 'en', 'fr', 'zh']))
})

const files = languages.flatMap((language) => [
  [ENGINE_LANGUAGES, language, engine.phrases],
  [THEME_LANGUAGES, language, theme.phrases],
])

describe.each(files)('%s/%s.yml', (folder, language, phrases) => {
  const problems = []
  const dictionary = readDictionary('.', [folder], language, problems)
  const shared = [...phrases].filter(([key]) => key in dictionary)

  test('has every phrase', () => {
    expect(problems).toEqual([])
    const missing = [...phrases].filter(([key]) => !(key in dictionary)).map(asYaml)
    const help = `Add these lines to ${folder}/${language}.yml, and translate what follows each colon:`
    expect(missing.length, `${help}\n\n${missing.join('\n')}\n\n`).toBe(0)
  })

  test('has no stale phrase', () => {
    const stale = Object.keys(dictionary).filter((key) => !phrases.has(key) && !released.has(key))
    expect(stale, `Remove these from ${folder}/${language}.yml`).toEqual([])
  })

  test('keeps the placeholders and has the plural forms', () => {
    const rules = new Intl.PluralRules(language)
    const needed = new Set(Array.from({ length: 200 }, (_, count) => rules.select(count)))
    for (const [key, english] of shared) {
      const entry = dictionary[key]
      if (language === 'en') expect(entry).toEqual(english)
      expect(namesIn(entry), key).toBe(namesIn(english))
      if (typeof english === 'string') expect(entry, key).toBeTypeOf('string')
      else if (needed.size > 1)
        expect(Object.keys(entry), key).toEqual(expect.arrayContaining([...needed]))
    }
  })
})
