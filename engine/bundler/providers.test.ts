import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { buildSite, parboil, startParboil } from '../../test-support/site.js'

test('a content provider can add to the files', async () => {
  const site = await buildSite({
    'content/soup.md': '# Soup',
    'providers/content.ts': `import type { ContentProvider } from 'parboil'
      export default (({ builtIn }) => ({
        list: async () => [...(await builtIn.list()), 'pages/remote.md'],
        read: (path) => (path === 'pages/remote.md' ? '# From afar' : builtIn.read(path)),
      })) satisfies ContentProvider`,
  })
  expect(site.read('remote/index.html')).toContain('From afar')
  expect(site.exists('soup/index.html')).toBe(true)
})

test.each([
  ['export default {}', /list, read/],
  [
    "export default () => ({ list() { throw new Error('CMS is down') }, read() {} })",
    /CMS is down/,
  ],
  ['export default (', /:1 /],
])('a broken provider is named: %s', async (source, message) => {
  const { status, stderr } = await buildSite({ 'content/a.md': '', 'providers/content.ts': source })
  expect(status).toBe(1)
  expect(stderr).toMatch(/^providers\/content\.ts/)
  expect(stderr).toMatch(message)
})

test('a feedback provider gets the submissions in place of SQLite', async () => {
  const { dir } = await buildSite({
    'content/soup.md': '# Soup',
    'providers/feedback.ts': `import { readFileSync, writeFileSync } from 'node:fs'
      export default ({ siteDir, builtIn }) => ({
        ...builtIn,
        add(sent) {
          const stored = { ...sent, id: 'mine', status: 'pending', createdAt: '2026-01-01T00:00:00Z' }
          writeFileSync(siteDir + '/inbox.json', JSON.stringify([stored]))
        },
        list: () => JSON.parse(readFileSync(siteDir + '/inbox.json', 'utf8')),
      })`,
  })
  const server = await startParboil('serve', dir)
  const response = await fetch(`${server.url}api/feedback`, {
    method: 'POST',
    headers: { accept: 'application/json' },
    body: new URLSearchParams({ recipe: 'soup', rating: '4', message: 'Good' }),
  })
  await server.stop()
  expect(response.status).toBe(200)
  expect(readFileSync(join(dir, 'inbox.json'), 'utf8')).toContain('Good')
  const { stdout } = await parboil(['feedback', 'list', dir, '--json'])
  expect(JSON.parse(stdout)).toMatchObject([{ id: 'mine', rating: 4 }])
})
