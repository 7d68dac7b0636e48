import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { buildSite, parboil } from '../../../test-support/site.js'

const SERVER = `
  import { serve } from ${JSON.stringify(import.meta.resolve('@hono/node-server'))}
  import { createFeedbackHandler } from 'parboil/feedback'
  const feedback = await createFeedbackHandler({ site: '.' })
  const fetch = (request, { incoming }) => feedback(request, { address: incoming.socket.remoteAddress })
  const options = { fetch, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false }
  const server = serve(options, ({ port }) => console.log(String(port)))
  process.once('SIGTERM', () => server.close(feedback.close))`

/** Runs a plain Node server with the handler in it. `before` is a shell command. */
async function mount(settings, before = 'true') {
  const { dir } = await buildSite({
    'content/site.yml': settings,
    'content/soup.md': '---\naliases: [/broth/]\n---\n# Soup\n\n## Ingredients\n\n- 1 leek\n',
    'server.mjs': SERVER,
  })
  mkdirSync(join(dir, 'node_modules'))
  symlinkSync(join(import.meta.dirname, '../../..'), join(dir, 'node_modules/parboil'))
  const child = spawn('sh', ['-c', `${before}; exec "$0" server.mjs`, process.execPath], {
    cwd: dir,
  })
  onTestFinished(() => void child.kill())
  const port = await new Promise((resolve, reject) => {
    child.stdout.once('data', resolve)
    child.stderr.once('data', (text) => reject(new Error(text)))
  })
  const post = (fields, headers = {}) =>
    fetch(`http://127.0.0.1:${Number(port)}/inbox`, {
      method: 'POST',
      redirect: 'manual',
      headers,
      body: new URLSearchParams({ recipe: 'soup', rating: '4', ...fields }),
    })
  const list = async () => JSON.parse((await parboil(['feedback', 'list', dir, '--json'])).stdout)
  return { dir, child, post, list }
}

test('another server takes feedback for a static site, beside the command', async () => {
  const { dir, child, post, list } = await mount(
    'url: https://blog.example/food/\nfeedback:\n  endpoint: https://inbox.example/inbox\n',
  )
  const response = await post({ recipe: 'broth' }, { origin: 'https://blog.example' })
  expect(response.headers.get('location')).toBe('https://blog.example/food/thank-you/')
  const [first] = await list()
  expect(first).toMatchObject({ recipe: 'soup', rating: 4 })

  expect((await parboil(['feedback', 'reject', first.id], { cwd: dir })).status).toBe(0)
  expect((await post({})).headers.get('location')).toBe('https://blog.example/food/thank-you/')
  child.kill()
  expect(await once(child, 'exit')).toEqual([0, null])
  expect(await list()).toMatchObject([{ status: 'rejected' }, { status: 'pending' }])
})

test.each(['feedback: false', 'feedback:\n  service: netlify'])(
  'takes nothing with %j',
  async (yml) => {
    const { post, list } = await mount(yml)
    expect((await post({})).status).toBe(404)
    expect(await list()).toEqual([])
  },
)

test('when the file can grow no more, answers 503 and keeps what it acknowledged', async () => {
  const { post, list } = await mount('feedback:\n  perMinute: 9999\n', 'ulimit -f 8000')
  const message = '汤'.repeat(10_000)
  const statuses = []
  while (!statuses.includes(503) && statuses.length < 1000) {
    const responses = await Promise.all(Array.from({ length: 10 }, () => post({ message })))
    for (const response of responses) await response.text()
    statuses.push(...responses.map(({ status }) => status))
  }
  expect(new Set(statuses)).toEqual(new Set([303, 503]))
  expect(await list()).toHaveLength(statuses.filter((status) => status === 303).length)
})
