import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { listContent } from './files.js'

function siteWith(...files) {
  const site = mkdtempSync(join(tmpdir(), 'parboil-'))
  onTestFinished(() => rmSync(site, { recursive: true }))
  for (const file of files) {
    mkdirSync(dirname(join(site, file)), { recursive: true })
    writeFileSync(join(site, file), '')
  }
  return site
}

test('lists Markdown files in code-unit order, without hidden ones', () => {
  const listed = ['content/Z.MD', 'content/a.markdown', 'content/b/c.md']
  const skipped = ['content/.a.md', 'content/.git/a.md', 'content/node_modules/a.md', 'content/a']
  expect(listContent(siteWith(...skipped, ...listed))).toEqual({ files: listed, problems: [] })
})

test('follows links once and warns of a broken one', () => {
  const site = siteWith('content/real/a.md', 'outside/b.md')
  symlinkSync(join(site, 'content'), join(site, 'content/real/loop'), 'junction')
  symlinkSync(join(site, 'content/real'), join(site, 'content/again'), 'junction')
  symlinkSync(join(site, 'outside'), join(site, 'content/more'), 'junction')
  symlinkSync(join(site, 'gone'), join(site, 'content/broken'), 'junction')
  expect(listContent(site)).toMatchObject({
    files: ['content/more/b.md', 'content/real/a.md'],
    problems: [{ level: 'warning', file: 'content/broken' }],
  })
})

test('a missing content folder is an error with a fix', () => {
  expect(listContent(siteWith()).problems).toEqual([
    { level: 'error', file: 'content', message: expect.stringContaining('Make a folder') },
  ])
})

test.each(['content', 'content/recipes'])('in %s, the error names the site’s folder', (folder) => {
  const site = siteWith('content/recipes/a.md')
  expect(listContent(join(site, folder)).problems[0].message.split('Use ')[1]).toBe(site)
})

test('warns of a recipe that an editor gave another ending', () => {
  const site = siteWith('content/a.md.txt', 'content/LICENSE.txt', 'content/menu.docx')
  writeFileSync(join(site, 'content/b.txt'), 'Buns\r\n\r\nIngredients:\r\n- 2 eggs')
  const warned = listContent(site).problems.map(({ level, file }) => `${level} ${file}`)
  expect(warned.sort()).toEqual([
    'warning content/a.md.txt',
    'warning content/b.txt',
    'warning content/menu.docx',
  ])
})
