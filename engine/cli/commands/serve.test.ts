import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { builtInForms } from '../../settings/forms/built-in.js'
import { UsageError } from '../../common/problems.js'
import feedback from './feedback.js'
import serve from './serve.js'

vi.mock('../../server/stop-signal.js', () => ({ stopSignal: () => stopped }))
let stop
const stopped = new Promise((resolve) => (stop = resolve))

function emptySite() {
  const dir = mkdtempSync(join(tmpdir(), 'parboil-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  return dir
}

function build(dir, id) {
  const site = { version: 1, title: 'Blog', language: 'en', basePath: '/', thanksUrl: '/thanks/' }
  const recipes = [{ id, formerIds: [], title: id, url: `/${id}/`, maxRating: 5 }]
  const endpoint = { pagesOrigin: '', origins: [], trustProxy: 0, perMinute: 9 }
  rmSync(join(dir, '_site'), { recursive: true, force: true })
  mkdirSync(join(dir, '_site/.parboil'), { recursive: true })
  writeFileSync(join(dir, '_site/index.html'), id)
  writeFileSync(
    join(dir, '_site/.parboil/feedback.json'),
    JSON.stringify({ ...site, ...endpoint, forms: builtInForms(), recipes }),
  )
}

test('serves a site through a rebuild, and lists what readers sent', async () => {
  const dir = emptySite()
  build(dir, 'soup')
  const log = vi.spyOn(console, 'log')
  onTestFinished(() => log.mockRestore())
  const printed = () => new Promise((resolve) => log.mockImplementation(resolve))
  const greeting = printed()
  const running = serve.run({ positionals: [dir], flags: { port: '0' } })
  const [url] = (await greeting).match(/http:\/\/127\.0\.0\.1:\d+\//)
  const post = async (fields) => {
    const init = { method: 'POST', body: new URLSearchParams(fields), redirect: 'manual' }
    return (await fetch(`${url}api/feedback`, init)).status
  }

  expect(await post({ recipe: 'stew-two', rating: '2' })).toBe(422)
  expect(await post({ recipe: 'soup', message: 'a'.repeat(400_000) })).toBe(413)
  rmSync(join(dir, '_site'), { recursive: true })
  expect(await post({ recipe: 'soup', rating: '1' })).toBe(303)
  build(dir, 'stew-two')
  expect(await (await fetch(url)).text()).toBe('stew-two')
  expect(await post({ recipe: 'stew-two', rating: '2' })).toBe(303)
  stop()
  await running

  const listing = printed()
  await feedback.run({ positionals: ['list', dir], flags: { json: true } })
  expect(JSON.parse(await listing)).toMatchObject([
    { recipe: 'soup', rating: 1 },
    { recipe: 'stew-two', rating: 2 },
  ])
})

test('says to build first', async () => {
  const running = serve.run({ positionals: [emptySite()], flags: { port: '0' } })
  await expect(running).rejects.toThrow(/Run "parboil build" first/)
})

test('an unknown feedback action is wrong usage', async () => {
  await expect(feedback.run({ positionals: ['lsit'], flags: {} })).rejects.toThrow(UsageError)
})
