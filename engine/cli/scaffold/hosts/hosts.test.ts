import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join, matchesGlob, relative } from 'node:path'
import { parse as parseToml } from 'smol-toml'
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { parse } from 'yaml'
import { cloneSite, shell } from '../../../../test-support/clone.js'
import { makeSite, parboil, writeFiles } from '../../../../test-support/site.js'
import { loadSettings } from '../../../settings/settings.js'
import { afterMidnight } from './github.js'

const SLOW = { timeout: 600_000 }
const read = (dir, file) => readFileSync(join(dir, file), 'utf8')
const site = makeSite()
const said = {}
let clone

beforeAll(async () => {
  await parboil(['init', site])
  for (const host of ['github', 'netlify', 'cloudflare', 'docker']) {
    said[host] = await parboil(['host', host], { cwd: site })
  }
  clone = await cloneSite(site)
})

test("GitHub's steps build a clone under its path prefix", SLOW, async () => {
  const { steps } = parse(read(clone, '.github/workflows/publish.yml')).jobs.publish
  const pathOf = (action) => steps.find(({ uses }) => uses?.includes(action)).with.path
  const outputs = { '${{ steps.pages.outputs.base_url }}': 'https://me.github.io/food' }
  for (const { run, env = {} } of steps.filter((it) => it.run)) {
    const variables = Object.entries<string>(env).map(([name, value]) => [name, outputs[value]])
    await shell(clone, run, Object.fromEntries(variables))
  }
  const out = join(clone, pathOf('upload-pages-artifact'))
  expect(read(out, 'index.html')).toContain('href="/food/tomato-toast/"')
  expect(read(out, 'sitemap.xml')).toContain('https://me.github.io/food/tomato-toast/')
  expect(readdirSync(join(clone, pathOf('actions/cache')))).toContain('content')
})

test('Netlify and Cloudflare get the site and its headers', SLOW, async () => {
  const { build, headers } = parseToml(read(clone, 'netlify.toml'))
  await shell(clone, `npm install && ${build.command}`)
  const out = join(clone, build.publish)
  expect(read(out, 'index.html')).toContain('href="/tomato-toast/"')
  expect(headers[0].values['content-security-policy']).toContain("script-src 'self'")
  expect(read(out, '_headers')).toMatch(/^\/assets\/parboil\/\*\n {2}cache-control: .*immutable$/m)
})

test("the Dockerfile's steps serve the site, and its volumes outlive it", SLOW, async () => {
  const lines = read(site, 'Dockerfile').split('\n')
  const argumentsOf = (word) =>
    JSON.parse(lines.find((it) => it.startsWith(word)).slice(word.length))
  const ignored = read(site, '.dockerignore').trim().split('\n')
  const secrets = ['.env', 'feedback.csv', 'feedback-backup.db', 'data/feedback.db']
  writeFiles(site, Object.fromEntries(secrets.map((file) => [file, 'Private'])))
  const image = makeSite()
  for (const [word, ...words] of lines.map((it) => it.split(' '))) {
    if (word === 'RUN' && words[0] !== 'chown') await shell(image, words.join(' '))
    if (word !== 'COPY') continue
    const [to, ...sources] = words.slice(1).reverse()
    for (const from of sources) {
      cpSync(join(site, from), join(image, to.endsWith('/') ? from : to), {
        recursive: true,
        filter: (path) => !ignored.some((pattern) => matchesGlob(relative(site, path), pattern)),
      })
    }
  }
  expect(secrets.filter((file) => existsSync(join(image, file)))).toEqual([])
  const { volumes } = parse(read(site, 'compose.yaml')).services.blog
  expect(volumes.map((it) => it.split(':')[1])).toEqual(argumentsOf('VOLUME'))

  async function start() {
    const [command, ...args] = argumentsOf('CMD').map((it) => it.replace('0.0.0.0', '127.0.0.1'))
    const child = spawn(command, args, { cwd: image, env: { ...process.env, PORT: '0' } })
    onTestFinished(() => void child.kill())
    let output = ''
    child.stdout.on('data', (text) => (output += text))
    const url = await vi.waitUntil(() => /Serving at (\S+)\n/.exec(output)?.[1], SLOW)
    return { url, stop: () => child.kill() && once(child, 'exit') }
  }
  const first = await start()
  const body = new URLSearchParams({ recipe: 'tomato-toast', rating: '5', message: 'So crisp' })
  const post = { method: 'POST', body, headers: { accept: 'application/json' } }
  const { id } = await (await fetch(`${first.url}api/feedback`, post)).json()
  const before = new Set(readdirSync(image, { recursive: true }))
  await parboil(['feedback', 'approve', id], { cwd: image })
  expect(await first.stop()).toEqual([0, null])

  const written = readdirSync(image, { recursive: true }).filter((it) => !before.has(it))
  const isKept = (file) => argumentsOf('VOLUME').some((it) => `/site/${file}`.startsWith(`${it}/`))
  expect(written.filter((it) => !isKept(it) && !it.startsWith('.cache'))).toEqual([])
  expect(isKept('data/feedback.db') && existsSync(join(image, 'data/feedback.db'))).toBe(true)
  for (const name of ['.cache', '_site']) rmSync(join(image, name), { recursive: true })
  const second = await start()
  expect(await (await fetch(`${second.url}tomato-toast/`)).text()).toContain('So crisp')
  await second.stop()
})

test('a static host is said to take no forms', () => {
  expect(Object.values(said).map(({ status }) => status)).toEqual([0, 0, 0, 0])
  expect(said.github.stderr).toMatch(/^content\/site.yml .*formspree[^\n]*\n$/)
  expect(said.netlify.stderr).toMatch(/url: [^]*service: netlify/)
  expect(said.docker.stderr).not.toContain('forms')
})

test('Netlify Forms get a step at Netlify, and a warning anywhere else', async () => {
  const cwd = makeSite({ 'content/site.yml': 'feedback: { service: netlify }' })
  for (const name of ['package.json', 'vendor']) {
    cpSync(join(site, name), join(cwd, name), { recursive: true })
  }
  const there = await parboil(['host', 'netlify'], { cwd })
  expect(there.stdout).toContain('Enable form detection')
  expect(there.stderr).not.toContain('Netlify Forms')
  expect((await parboil(['host', 'github'], { cwd })).stderr).toContain('only at Netlify')
})

test('nothing is written beside a file that exists, or for a site that no host could build', async () => {
  const [mine, older] = [makeSite(), makeSite({ 'content/a.md': 'A' })]
  for (const name of ['package.json', 'vendor']) {
    cpSync(join(site, name), join(mine, name), { recursive: true })
  }
  writeFiles(mine, { '.dockerignore': 'Mine' })
  expect((await parboil(['host', 'docker', mine])).stderr).toMatch(/^.dockerignore {2}This exists/)
  expect(readdirSync(mine)).toEqual(['.dockerignore', 'package.json', 'vendor'])
  expect((await parboil(['host', 'netlify', older])).stderr).toContain('parboil upgrade')
  expect((await parboil(['host', 'elsewhere', older])).status).toBe(2)
  expect(readdirSync(older)).toEqual(['content'])
})

test.each([
  ['UTC', '17 0 * * *'],
  ['Europe/Berlin', '17 23 * * *'],
  ['America/Los_Angeles', '17 8 * * *'],
  ['Australia/Sydney', '17 14 * * *'],
  ['Asia/Kolkata', '47 18 * * *'],
])('the daily run for %s is at %s', (zone, cron) => {
  expect(afterMidnight(zone)).toBe(cron)
})

test('PARBOIL_URL replaces url, and must be an address', () => {
  onTestFinished(() => void vi.unstubAllEnvs())
  const dir = makeSite({ 'content/site.yml': 'url: https://old.example/' })
  vi.stubEnv('PARBOIL_URL', 'https://new.example/food')
  expect(loadSettings(dir).settings).toMatchObject({
    origin: 'https://new.example',
    basePath: '/food/',
  })
  vi.stubEnv('PARBOIL_URL', '/food')
  expect(loadSettings(dir).problems).toMatchObject([{ level: 'error', file: 'PARBOIL_URL' }])
})
