import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { loadSettings } from './settings.js'

function load(text, file = 'content/site.yml') {
  const site = mkdtempSync(join(tmpdir(), 'parboil-'))
  onTestFinished(() => rmSync(site, { recursive: true }))
  mkdirSync(join(site, 'content'))
  if (text !== undefined) writeFileSync(join(site, file), text)
  return loadSettings(site)
}

test.each([undefined, '', '# nothing\n', 'title:\nfeedback:\n', '---\nurl: ""\n---\n'])(
  '%j gives the defaults',
  (text) => {
    const { settings, problems } = load(text)
    expect(problems).toEqual([])
    expect(settings).toMatchObject({
      version: 1,
      title: 'Recipes',
      description: '',
      url: null,
      origin: '',
      basePath: '/',
      language: 'en',
      postsPerPage: 12,
      maxRating: 5,
      feedback: { perMinute: 10 },
    })
  },
)

test.each([
  ['url: https://example.com', { origin: 'https://example.com', basePath: '/' }],
  ['url: https://example.com/my küche', { basePath: '/my%20k%C3%BCche/' }],
  ['title: 1.50\nlanguage: pt_BR', { title: '1.50', language: 'pt-BR' }],
  ['language: no\npostsPerPage: "6"', { language: 'no', postsPerPage: 6 }],
  ['feedback:\n  perMinute: 3', { feedback: { perMinute: 3 } }],
  ['feedback: false', { feedback: { enabled: false } }],
  ['feedback:\n  trustProxy: true', { feedback: { enabled: true, trustProxy: 1 } }],
  [
    'feedback:\n  origins: https://A.example/food/',
    { feedback: { origins: ['https://a.example'] } },
  ],
  ['feedback:\n  endpoint: https://formspree.io/f/x', { feedback: { service: 'formspree' } }],
  ['shade: { hue: 20 }', { custom: { shade: { hue: 20 } } }],
])('reads %j', (text, settings) => {
  expect(load(text)).toMatchObject({ settings, problems: [] })
})

test.each([
  ['version: 2', 'error', 1, 'update Parboil'],
  ['title: A\nurl: example.com', 'error', 2, '"example.com", but it must be a full web address'],
  ['language: English', 'error', 1, 'a language code'],
  ['maxRating: 21', 'error', 1, 'from 1 to 20'],
  ['postsPerPage: 0', 'error', 1, 'from 1 up'],
  ['feedback: maybe', 'error', 1, 'perMinute: 10'],
  ['feedback:\n  perMinute: lots', 'error', 2, '"feedback.perMinute" is "lots"'],
  ['feedback:\n\tperMinute: 3', 'error', 2, 'tab'],
  ['feedback:\n  service: formspree', 'error', 2, 'endpoint: https://formspree.io'],
  ['feedback:\n  origins: [example.com]', 'error', 2, 'like [https://example.com]'],
  ['- a\n- b', 'error', 1, 'needs a name'],
  ['posts_per_page: 3', 'warning', 1, 'Did you mean "postsPerPage"?'],
  ['feedback:\n  perMinuet: 3', 'warning', 2, 'Did you mean "perMinute"?'],
])('explains %j', (text, level, line, words) => {
  expect(load(text).problems).toEqual([
    { level, file: 'content/site.yml', line, message: expect.stringContaining(words) },
  ])
})

test('a site names its own keys and headings', () => {
  expect(load('keys:\n  Aantal Porties: serves\nheadings:\n  steps: Aan de slag')).toMatchObject({
    settings: {
      keys: { aantalporties: 'servings' },
      headings: { ingredients: [], steps: ['Aan de slag'] },
    },
    problems: [],
  })
  expect(load('keys:\n  servings: annokset').problems).toMatchObject([
    { line: 2, message: expect.stringContaining('annokset: servings') },
  ])
})

test.each([
  ['title: A\nlanguage: en\n\n# Where\n url: https://example.com/\n', [5]],
  ['title: A\n  language: en\n', [2]],
  ['title: "A"\n language: en\n maxRating: 3\n', [2, 3]],
])('a stray indent in %j is blamed on its own line', (text, lines) => {
  expect(load(text).problems).toMatchObject(
    lines.map((line) => ({ line, message: expect.stringContaining('Remove the space') })),
  )
})

test.each(['site.yml', 'content/site.yml.txt'])('settings in %s get a warning', (file) => {
  expect(load('title: A', file).problems).toMatchObject([
    { level: 'warning', message: expect.stringContaining(`in ${file} are not read`) },
  ])
})
