import { expect, test } from 'vitest'
import { buildSite, makeSite, writeFiles } from '../../test-support/site.js'
import { findThemeFiles } from '../bundler/theme-files.js'
import { withContext } from './context.js'
import { getTemplatePart } from './parts.js'

const part = (body) => `import * as p from 'parboil'\nexport default (args) => p.html\`${body}\``

/** Builds a page of calls to `getTemplatePart`, and returns the text that each gave. */
async function lookUp(calls, parts) {
  const sections = calls.map(
    (call) => `<section>\${p.getTemplatePart(...${JSON.stringify(call)})}</section>`,
  )
  const site = await buildSite({
    'content/soup.md': '---\ntags: [Parental]\n---\n## Ingredients\n\n- 1 egg',
    'theme/page.ts': part(`<main>${sections.join('')}</main>`),
    'content/pages/probe.md': '',
    ...Object.fromEntries(
      Object.entries(parts).map(([name, body]) => [`theme/${name}.ts`, part(body)]),
    ),
  })
  expect(site.stderr).toBe('')
  return [...site.read('probe/index.html').matchAll(/<section>(.*?)<\/section>/gs)].map(
    ([, html]) => html.replace(/<[^>]*>/g, '').trim(),
  )
}

// The default theme has the generic part of the first, and the specialised part of the second.
const CALLS = [
  ['footer', 'x'],
  ['template-parts/popular', 'tags'],
]
const generic = { footer: 'generic', 'template-parts/popular': 'generic' }
const special = { 'footer-x': 'special', 'template-parts/popular-tags': 'special' }

test.each([
  ['nothing', {}, [expect.stringContaining('Parboil'), expect.stringContaining('Parental')]],
  ['the generic part', generic, ['generic', expect.stringContaining('Parental')]],
  ['the specialised part', special, ['special', 'special']],
  ['both', { ...generic, ...special }, ['special', 'special']],
])('a child theme with %s', async (_, parts, expected) => {
  expect(await lookUp(CALLS, parts)).toEqual(expected)
})

const HAS = { nothing: [], generic: ['card'], special: ['card-x'], both: ['card', 'card-x'] }

// The columns are what the parent has, in the order of HAS.
test.each([
  ['nothing', ['missing', 'parent card', 'parent card-x', 'parent card-x']],
  ['generic', ['child card', 'child card', 'parent card-x', 'parent card-x']],
  ['special', ['child card-x', 'child card-x', 'child card-x', 'child card-x']],
  ['both', ['child card-x', 'child card-x', 'child card-x', 'child card-x']],
])('a child with %s, over each kind of parent', (has, expected) => {
  const folder = (names) => makeSite(Object.fromEntries(names.map((it) => [`theme/${it}.ts`, ''])))
  const child = folder(HAS[has])
  Object.values(HAS).forEach((names, column) => {
    let ran
    const parts = new Map()
    writeFiles(child, { 'content/site.yml': `parentTheme: ${folder([...names, 'index'])}` })
    for (const [key, file] of findThemeFiles(child).files) {
      const name = key.slice('theme/'.length)
      const owner = file.startsWith(child) ? 'child' : 'parent'
      parts.set(name, { file, load: () => () => (ran = `${owner} ${name}`) })
    }
    const run = () =>
      withContext({ theme: { parts }, trace: [], running: [] }, () => getTemplatePart('card', 'x'))
    if (expected[column] === 'missing') return expect(run).toThrow('no template part')
    run()
    expect(ran).toBe(expected[column])
  })
})

test('names and arguments work as in WordPress', async () => {
  const table = [
    [['card'], 'card'],
    [['card', null], 'card'],
    [['card', ''], 'card'],
    [['card', false], 'card'],
    [['card', 0], 'zero'],
    [['card', '0'], 'zero'],
    [['card', 'big-red'], 'card'],
    [['card', 'a/b'], 'slash'],
    [['outer', null, { n: 1 }], '1 none 1'],
  ]
  const found = await lookUp(
    table.map(([call]) => call),
    {
      card: 'card',
      'card-': 'dash',
      'card-0': 'zero',
      'card-big': 'big',
      'card-a/b': 'slash',
      outer: "${args.n} ${p.getTemplatePart('inner')} ${p.getTemplatePart('inner', null, args)}",
      inner: "${args.n ?? 'none'}",
    },
  )
  expect(found).toEqual(table.map(([, text]) => text))
})
