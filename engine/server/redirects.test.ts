import { expect, test } from 'vitest'
import { hasOwnAdmin } from './app.js'
import { withRedirects } from './redirects.js'

test('a redirect for every address leaves the dashboard in its place', async () => {
  const table = { exact: [], patterns: [{ from: '/*', to: 'https://example.org/*' }] }
  const files = withRedirects(
    async () => null,
    async () => table,
  )
  expect((await files('/a/', new Request('http://localhost/a/'))).status).toBe(301)
  expect(await hasOwnAdmin(files)).toBe(false)
})
