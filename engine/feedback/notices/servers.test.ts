import { beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { startWebhook } from '../../../test-support/notices.js'
import { buildSite, parboil, startParboil } from '../../../test-support/site.js'
import { openFeedbackHandler } from '../endpoint/mount.js'

let dir
beforeAll(async () => {
  ;({ dir } = await buildSite({ 'content/soup.md': '# Soup\n\n## Ingredients\n\n- 1 leek\n' }))
})

const review = (url, fields) =>
  new Request(new URL('api/feedback', url), {
    method: 'POST',
    headers: { accept: 'application/json' },
    body: new URLSearchParams({ recipe: 'soup', rating: '4', ...fields }),
  })

test.each(['serve', 'dev'])('%s answers while a notice hangs, and still ends', async (command) => {
  const hook = await startWebhook(() => {})
  onTestFinished(hook.stop)
  const server = await startParboil(command, dir, hook)
  onTestFinished(server.stop)
  for (const fields of [{ _gotcha: 'robot' }, { rating: '9' }, { message: 'First' }]) {
    await fetch(review(server.url, fields))
  }
  await vi.waitFor(() => expect(hook.received).toHaveLength(1), { timeout: 60_000 })
  expect(hook.received[0].body).toMatch(/1 new message.*First/)
  expect((await fetch(review(server.url, { message: 'Second' }))).status).toBe(200)
  await server.stop()
  expect(server.process.exitCode).toBe(0)
  expect(server.output()).toContain('The notice of 2 messages was not sent')
  expect(server.output()).not.toContain('SECRET')
})

test.each(['serve', 'dev'])('%s does not start with a wrong setting', async (command) => {
  const env = { PARBOIL_WEBHOOK_URL: 'nowhere' }
  const { status, stderr } = await parboil([command, dir, '--port', '0'], { env })
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^PARBOIL_WEBHOOK_URL {2}This must/m)])
})

test('the mounted endpoint sends what is waiting when it closes', async () => {
  const hook = await startWebhook()
  onTestFinished(hook.stop)
  vi.stubEnv('PARBOIL_WEBHOOK_URL', hook.env.PARBOIL_WEBHOOK_URL)
  onTestFinished(() => void vi.unstubAllEnvs())
  for (let start = 0; start < 2; start++) {
    const handler = await openFeedbackHandler(dir)
    await handler(review('http://localhost/', { _token: 'same', message: 'Mounted' }))
    await handler.close()
  }
  expect(hook.received).toMatchObject([{ body: expect.stringContaining('Mounted') }])
})
