import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { COPIES, read, root, run, siteWithCopied } from './fixtures.js'

const CONTENT = {
  'index.html': ['Come in.', 'alt="Test Kitchen"', 'Quick ones', '--accent:#1d6b4f'],
  '2024/soup/index.html': [
    'A soup for a wet day.',
    'Slice the leeks.',
    'data-timer="1500"',
    '6 spoons',
    'What went wrong?',
    'Tell the cook',
    'action="/food/api/feedback"',
    '"recipeIngredient":["3 leeks","1 lb potatoes"]',
    '"ratingValue":5',
    '好吃 🍲 &lt;b&gt;twice&lt;/b&gt;',
  ],
  '2024/stew/index.html': ['"recipeIngredient":["2 carrots"]', '10 spoons'],
  'tag/quick/index.html': ['href="/food/2024/tart/"', '3 recipes', 'Export ratings'],
  'blog/page/2/index.html': ['href="/food/2023/news/"'],
  'contact/index.html': ['Write to me', 'Send it', 'value="Cake"'],
  'search-index.json': ['Stew', 'carrots'],
}

test.each(COPIES)('a site that copied %s builds', async (folders) => {
  const dir = siteWithCopied(folders)
  await run(['build', dir, '--strict'])
  for (const [file, texts] of Object.entries(CONTENT)) {
    const built = read(dir, '_site', file)
    const absent = texts.filter((text) => !built.includes(text))
    expect(absent, file).toEqual([])
  }
})

// A site may have copied any one file, and our others then import its copy.
test('no file imports a name that the released copy of its neighbour lacks', () => {
  const released = siteWithCopied(COPIES[0])
  const sources = COPIES[0]
    .split(', ')
    .flatMap((dir) => readdirSync(join(root, dir), { recursive: true }).map((it) => join(dir, it)))
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
  const imports = sources.flatMap((file) =>
    [...read(root, file).matchAll(/import (?:\w+, )?\{([^}]*)\} from '(\.[^']*)\.js'/g)].flatMap(
      ([, names, path]) => {
        const copy = join(released, file, '..', `${path}.ts`)
        const values = [...names.matchAll(/(?:^|,)\s*(?!type )(\w+)/g)]
        return existsSync(copy) ? values.map(([, name]) => ({ file, name, copy })) : []
      },
    ),
  )
  expect(imports.length).toBeGreaterThan(50)
  const isExported = ({ name, copy }) =>
    new RegExp(`export (async )?(function|const) ${name}\\b`).test(read(copy))
  expect(imports.filter((it) => !isExported(it))).toEqual([])
})
