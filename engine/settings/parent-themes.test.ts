import { symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { makeSite } from '../../test-support/site.js'
import { packageRoot } from '../common/package.js'
import { formatProblem } from '../common/problems.js'
import { loadSettings, parentThemesOf } from './settings.js'

const parent = (name) => JSON.stringify({ parboil: { parentTheme: name } })
const THEMES = {
  'themes/whole/theme/index.ts': '',
  'themes/skin/theme/style.css': '',
  'themes/child/components/a-box.ts': '',
  'themes/child/package.json': `\uFEFF${parent('../whole')}`,
  'node_modules/@cook/theme/theme/index.js': '',
  'node_modules/@cook/theme/package.json': parent('base'),
  'node_modules/@cook/theme/node_modules/base/theme/index.ts': '',
  'node_modules/@cook/theme/node_modules/base/package.json': parent('parboil'),
  'themes/loop/theme/index.ts': '',
  'themes/loop/package.json': parent('.'),
  'themes/orphan/theme/index.ts': '',
  'themes/orphan/package.json': parent('gone'),
  'themes/broken/theme/index.ts': '',
  'themes/broken/package.json': '{',
}
const siteWith = (value, more) =>
  makeSite({ ...THEMES, 'content/site.yml': `title: A\nparentTheme: ${value}`, ...more })

test.each([
  ['', ['ours']],
  ['parboil', ['ours']],
  ['none', []],
  ['None', []],
  ['themes/whole', ['themes/whole']],
  ['./themes/whole/', ['themes/whole']],
  ['themes\\whole', ['themes/whole']],
  ['whole', ['themes/whole']],
  ['themes/skin', ['themes/skin', 'ours']],
  ['themes/child', ['themes/child', 'themes/whole']],
  [
    '"@cook/theme"',
    ['node_modules/@cook/theme', 'node_modules/@cook/theme/node_modules/base', 'ours'],
  ],
])('parentTheme: %s', (value, expected) => {
  const dir = siteWith(value)
  const names = parentThemesOf(dir).map((it) => (it === packageRoot ? 'ours' : relative(dir, it)))
  expect(names).toEqual(expected)
  expect(loadSettings(dir).problems).toEqual([])
})

test.each([
  ['missing', /^content\/site.yml:2 .*"missing", but no folder.*npm install/],
  ['content', /^content\/site.yml:2 .*holds theme\/ or components\//],
  ['[a, b]', /^content\/site.yml:2 .*is a list/],
  ['themes/loop', /^themes\/loop\/package.json .*its own parent/],
  ['themes/orphan', /^themes\/orphan\/package.json .*"gone"/],
  ['themes/broken', /^themes\/broken\/package.json .*not valid JSON/],
])('parentTheme: %s is an error', (value, message) => {
  const { problems } = loadSettings(siteWith(value))
  expect(problems.map(formatProblem)).toEqual([expect.stringMatching(message)])
  expect(problems[0].level).toBe('error')
})

test('a linked package counts by its real folder', () => {
  const [dir, theme] = [siteWith('linked'), makeSite({ 'theme/index.ts': '' })]
  symlinkSync(theme, join(dir, 'node_modules/linked'))
  expect(parentThemesOf(dir)).toEqual([theme])
})

test('a site whose own templates read parentTheme keeps it', () => {
  const dir = siteWith('Twenty Ten', { 'theme/footer.ts': "getOption('parentTheme')" })
  const { settings, problems } = loadSettings(dir)
  expect([problems, settings.custom.parentTheme]).toEqual([[], 'Twenty Ten'])
  expect(parentThemesOf(dir)).toEqual([packageRoot])
})

test('languages and archives come from the parents, the nearest winning', () => {
  const { settings, problems } = loadSettings(
    siteWith('themes/child\nlanguage: de\ntext:\n  Spoon: Kelle', {
      'themes/whole/theme/index.ts': "__('Spoon')",
      'themes/whole/theme/date.ts': '',
      'themes/whole/theme/languages/de.yml': 'Fork: Gabel\nPot: Topf',
      'themes/child/theme/languages/de.yml': 'Pot: Pott',
    }),
  )
  expect(problems).toEqual([])
  expect(settings.text).toMatchObject({
    Fork: 'Gabel',
    Pot: 'Pott',
    Spoon: 'Kelle',
    Search: 'Suche',
  })
  expect(settings.text).not.toHaveProperty('Unrated')
  expect(settings.archives).toEqual(['year', 'month', 'day'])
})
