import { expect, test } from 'vitest'
import { makeSite } from '../../../test-support/site.js'
import { loadSettings } from '../settings.js'
import { formsOf, translate } from './dictionary.js'
import { isRightToLeft } from './direction.js'
import { plural } from './fill.js'

function load(yaml, files = {}) {
  const { settings, problems } = loadSettings(makeSite({ 'content/site.yml': yaml, ...files }))
  const forms = formsOf(settings.text, settings.language, '{count} star', '{count} stars')
  return {
    problems,
    __: (english, values) => translate(settings.text, english, values),
    stars: (...counts) => counts.map((count) => plural(forms, count)),
  }
}

test('each layer overrides the one before, phrase by phrase', () => {
  const { __, problems } = load('language: de_at\ntext:\n  Home: Daheim\n  Send:\n', {
    'theme/languages/de.yml': 'Home: Anfang\nSearch: Finden\nRecipes: Gerichte\n',
    'theme/languages/de_AT.yaml': '\ufeffRecipes: Schmankerl\r\n',
    'theme/languages/de-CH.yml': 'Search: Sueche\n',
  })
  expect(problems).toEqual([])
  expect(
    ['Home', 'Recipes', 'Search', 'Send', 'Unknown', 'constructor'].map((it) => __(it)),
  ).toEqual(['Daheim', 'Schmankerl', 'Finden', 'Senden', 'Unknown', 'constructor'])
})

test('plurals follow the language of the wording', () => {
  expect(load('language: fr').stars(0, 2)).toEqual(['0 étoile', '2 étoiles'])
  expect(load('language: de').stars(1, 1200)).toEqual(['1 Stern', '1.200 Sterne'])
  expect(load('language: ru').stars(1, 21)).toEqual(['1 star', '21 stars'])
  expect(load('text: { "{count} star": "{count} ★" }').stars(1, 2)).toEqual(['1 ★', '2 ★'])
  const polish = load('language: pl', {
    'theme/languages/pl.yml':
      '"{count} star":\n  one: gwiazdka\n  few: "{count} gwiazdki"\n  other: "{count} gwiazdek"\n',
  })
  expect(polish.stars(1, 22, 5)).toEqual(['gwiazdka', '22 gwiazdki', '5 gwiazdek'])
})

test('a value is not read as a pattern or a placeholder', () => {
  expect(load('').__('Rate {title}', { title: '$& {title}' })).toBe('Rate $& {title}')
})

test.each([
  ['Serch: Find', 'warning', 'Did you mean "Search"?'],
  ['"{count} stars": x', 'warning', 'Did you mean "{count} star"?'],
  ['Nothing like it: x', 'warning', 'en.yml'],
  ['Search: [a, b]', 'error', 'must be text'],
  ['Search: { other: a }', 'error', 'must be text'],
  ['Rate {title}: {title}', 'error', 'Put it in quotes'],
  ['Rate {title}: {title} bewerten', 'error', 'Put quotes around'],
  ['Rate {title}: Bewerte {Titel}', 'error', 'Use {title}'],
  ['"{count} star": { one: a }', 'error', 'needs the form "other"'],
  ['"{count} star": { two: a, plural: b }', 'error', '"plural" is no plural form'],
])('%s is reported with its file, line and fix', (line, level, fix) => {
  const message = expect.stringContaining(fix)
  expect(load(`text:\n  Home: Start\n  ${line}\n`).problems).toEqual([
    { level, file: 'content/site.yml', line: 3, message },
  ])
  const file = 'theme/languages/en.yml'
  expect(load('', { [file]: `Home: Start\n${line}\n` }).problems).toEqual([
    { level, file, line: 2, message },
  ])
})

test("a site's own theme can have phrases of its own", () => {
  const { __, problems } = load("text:\n  Chef's tip: Tipp", {
    'theme/tip.ts': "export default () => __('Chef\\'s tip')",
  })
  expect([__("Chef's tip"), problems]).toEqual(['Tipp', []])
})

test('direction goes by the script', () => {
  const languages = ['ar', 'he', 'fa-IR', 'ur', 'pa-Arab', 'pa', 'en', 'zh', 'ar-Latn', 'xx']
  expect(languages.filter(isRightToLeft)).toEqual(languages.slice(0, 5))
})

test('only the default title is translated', () => {
  const title = (yaml) => loadSettings(makeSite({ 'content/site.yml': yaml })).settings.title
  expect([title('language: de'), title('language: de\ntitle: Recipes')]).toEqual([
    'Rezepte',
    'Recipes',
  ])
})
