import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { buildSite, parboil, startParboil, writeFiles } from '../../test-support/site.js'

const functions = (more = '') => `import { addAction, addShortcode } from 'parboil'
import { word } from '../lib/word.js'
${more}
let count = 0
addAction('markdown_it', (markdown) =>
  markdown.use(({ core }) =>
    core.ruler.after('normalize', 'words', (state) => {
      if (state.src.includes('BOOM')) throw new Error('No booms.')
      state.src = state.src
        .replace('WORD', word)
        .replace('COUNT', () => 'n' + ++count)
        .replace('ENV', () => process.env.FLAVOUR ?? 'plain')
        .replace('FILE', () => require('node:fs').readFileSync(process.env.WORDS, 'utf8'))
    }),
  ),
)`

const FILES = {
  'theme/functions.ts': functions(),
  'lib/word.js': `export const word = 'leek'`,
  'content/soup.md': '# Soup\n\nA ENV soup. [year]\n\n## Ingredients\n\n- 1 WORD',
}

describe('Markdown plugins in functions.ts', () => {
  it('follow their code, its imports and what it reads, from one build to the next', async () => {
    const site = await buildSite(FILES)
    const env = { WORDS: join(site.dir, 'words.txt') }
    const rebuilt = async (files, page = 'soup') => {
      writeFiles(site.dir, files)
      const { status, stderr } = await parboil(['build', site.dir], { env })
      expect(status, stderr).toBe(0)
      return site.read(`${page}/index.html`)
    }
    expect(site.read('soup/index.html')).toMatch(/A plain soup. \[year\][^]*1 leek/)
    expect(await rebuilt({ 'lib/word.js': `export const word = 'onion'` })).toContain('1 onion')
    env.FLAVOUR = 'hot'
    const first = await rebuilt({ 'content/pages/a.md': 'From FILE', 'words.txt': 'one' }, 'a')
    expect(first).toContain('<p>From one</p>')
    expect(site.read('soup/index.html')).toContain('<p>A hot soup.')
    expect(await rebuilt({ 'words.txt': 'two' }, 'a')).toContain('<p>From two</p>')

    const { stdout } = await parboil(['inspect', join(site.dir, 'content/soup.md'), '--json'], {
      env,
    })
    expect(JSON.parse(stdout)[0].ingredients[0].text).toBe('1 onion')

    writeFiles(site.dir, { 'content/pages/a.md': 'BOOM' })
    expect((await parboil(['build', site.dir])).stderr).toContain(
      'content/pages/a.md  A Markdown plugin failed on this file, at theme/functions.ts:8: No booms.',
    )
  }, 180_000)

  it('give the same on every thread, whatever they keep between files', async () => {
    const pages = Array.from({ length: 520 }, (_, n) => [
      `content/pages/p${n}.md`,
      'WORD COUNT [year]',
    ])
    const site = await buildSite({
      ...Object.fromEntries(pages),
      'lib/word.js': FILES['lib/word.js'],
      'content/site.yml': 'parentTheme: none',
      'theme/functions.ts': functions(`addShortcode('year', () => 2020)`),
      'theme/index.ts': `import { isSingular, theContent } from 'parboil'\nexport default () => isSingular() && theContent()`,
    })
    expect(site.status, site.stderr).toBe(0)
    for (const n of pages.keys())
      expect(site.read(`p${n}/index.html`)).toContain('<p>leek n1 2020</p>')
  }, 180_000)

  it('and new shortcodes reach a running preview', async () => {
    const { dir } = await buildSite(FILES)
    const dev = await startParboil('dev', dir)
    const page = async () => (await fetch(`${dev.url}soup/`)).text()
    try {
      expect(await page()).toContain('1 leek')
      writeFiles(dir, { 'lib/word.js': `export const word = 'onion'` })
      await expect.poll(page, { timeout: 60_000 }).toContain('1 onion')
      writeFiles(dir, { 'theme/functions.ts': functions(`addShortcode('year', () => 2020)`) })
      await expect.poll(page, { timeout: 60_000 }).toContain('<p>A plain soup. 2020</p>')
    } finally {
      await dev.stop()
    }
  }, 180_000)
})
