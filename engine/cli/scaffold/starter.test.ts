import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { extractPhrases } from '../../../test-support/phrases.js'
import { makeSite } from '../../../test-support/site.js'
import { chooseTheme } from './choose-theme.js'
import { newTheme } from './starter.js'

const LINE = 'parentTheme: themes/a'
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')

function choose(before) {
  const dir = makeSite({ 'content/site.yml': before })
  const said = chooseTheme(dir, 'themes/a')
  return { said, after: readFileSync(join(dir, 'content/site.yml')) }
}

test.each([
  ['', `${LINE}\n`],
  ['# Mine\ntitle: Crème # yes', `# Mine\ntitle: Crème # yes\n${LINE}\n`],
  ['title: A\r\n\r\n#parentTheme: none\r\n', `title: A\r\n\r\n#parentTheme: none\r\n${LINE}\r\n`],
  ['parentTheme: none  # why\r\ntitle: A\r\n', `${LINE}  # why\r\ntitle: A\r\n`],
  ['"parentTheme": "my #1"\n', `${LINE}\n`],
  ['parentTheme:\n  none\n', `${LINE}\n`],
  ['parentTheme: # none yet\n', `${LINE} # none yet\n`],
  ['\ufeffparentTheme: my themes/b\n', `\ufeff${LINE}\n`],
  ['mine:\n  parentTheme: b\n', `mine:\n  parentTheme: b\n${LINE}\n`],
  ['---\ntitle: A\n---\n', `---\ntitle: A\n${LINE}\n---\n`],
  ['accent: #1d6b4f\n', `accent: #1d6b4f\n${LINE}\n`],
  ['description: |\n  Hot\n', `description: |\n  Hot\n${LINE}\n`],
  [Buffer.from('title: Crème\n', 'latin1'), `title: Crème\n${LINE}\n`],
  [utf16('title: 汤\r\n'), utf16(`title: 汤\r\n${LINE}\r\n`)],
  [utf16('title: 汤\n').swap16(), utf16(`title: 汤\n${LINE}\n`).swap16()],
])('choosing a theme changes one line of %j', (before, expected) => {
  const { said, after } = choose(before)
  expect(after).toEqual(Buffer.from(expected))
  expect(said).toContain(`now has "${LINE}"`)
})

test.each(['{ title: A }\n', 'title: Soup: quick\n'])(
  '%j is left for the user to change',
  (before) => {
    const { said, after } = choose(before)
    expect(String(after)).toBe(before)
    expect(said).toContain(`not in use yet. Add this to it: ${LINE}`)
  },
)

test('the former theme is named, and a misnamed site.yml is not hidden by a new one', () => {
  expect(choose('parentTheme: themes/old').said).toContain('write themes/old there again')
  expect(chooseTheme(makeSite({ 'content/site.yaml': '' }), 'themes/a')).toContain('not in use')
})

test('a folder that holds anything is refused', () => {
  expect(() => newTheme('A', makeSite({ 'themes/a/theme/index.js': '' }))).toThrow('exists already')
})

test("the site's own files are named, since they override the theme", () => {
  expect(newTheme('a', makeSite()).next).not.toContain('override')
  const dir = makeSite({ 'theme/header.js': '', 'components/star-rating.css': '' })
  expect(newTheme('a', dir).next).toMatch(/override.*\n {2}theme\/header.js\n {2}components\/star/)
})

test('a site keeps its language in every phrase', () => {
  const { files } = newTheme('a', makeSite({ 'content/site.yml': 'language: de-AT' }))
  const german = parse(files['themes/a/theme/languages/de.yml'])
  expect(Object.keys(german).sort()).toEqual([...extractPhrases('starter').phrases.keys()].sort())
})
