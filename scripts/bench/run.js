// Measures builds and `dev`. Usage: npm run bench -- [RUNS] [COUNT...]
import { appendFileSync, readFileSync, rmSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { makeSite, parboil, startParboil } from '../../test-support/site.js'
import { findBrowser } from '../find-browser.js'
import { makeBenchSite } from './make-site.js'

const [runs = 3, ...counts] = process.argv.slice(2).map(Number)
const SAVES = 9
const env = { NODE_OPTIONS: `--import=${new URL('report-memory.js', import.meta.url)}` }
const median = (list) => list.toSorted((a, b) => a - b)[list.length >> 1]

async function build(dir) {
  const start = performance.now()
  const { status, stdout, stderr } = await parboil(['build', dir], { env })
  if (status !== 0) throw new Error(stderr)
  return { seconds: (performance.now() - start) / 1000, mb: /peak (\d+)/.exec(stdout)[1] / 1024 }
}

let edits = 0
function edit(dir) {
  const words = `Edit number ${++edits}.`
  appendFileSync(join(dir, 'content/recipes/dish-3.md'), `\n${words}\n`)
  return words
}

/** From saving a recipe until a frame of the open page has the new words. */
async function saveToBrowser(dir) {
  const server = await startParboil('dev', dir)
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: ['--disable-background-networking'],
  })
  try {
    const page = await browser.newPage()
    let shown = () => {}
    await page.exposeFunction('onShown', (text, at) => shown(text, at))
    await page.addInitScript(() => {
      const look = () =>
        document.querySelector('.site-footer')
          ? window.onShown(document.body.textContent, Date.now())
          : requestAnimationFrame(look)
      requestAnimationFrame(look)
    })
    await page.goto(`${server.url}dish-3/`)
    const times = []
    for (let save = 0; save < SAVES; save++) {
      await page.waitForTimeout(1000)
      const start = Date.now()
      const words = edit(dir)
      times.push(
        await new Promise(
          (resolve) => (shown = (text, at) => text.includes(words) && resolve(at - start)),
        ),
      )
    }
    return median(times)
  } finally {
    await browser.close()
    await server.stop()
  }
}

async function measure(count) {
  const dir = makeSite({})
  makeBenchSite(dir, count)
  const [cold, again] = [[], []]
  for (let run = 0; run < runs; run++) {
    for (const name of ['_site', '.cache'])
      rmSync(join(dir, name), { recursive: true, force: true })
    cold.push(await build(dir))
    const words = edit(dir)
    again.push(await build(dir))
    if (!readFileSync(join(dir, '_site/dish-3/index.html'), 'utf8').includes(words)) {
      throw new Error('The second build missed the edit.')
    }
  }
  const seconds = (builds) => Number(median(builds.map((it) => it.seconds)).toFixed(2))
  return {
    recipes: count,
    'cold build, s': seconds(cold),
    'after one edit, s': seconds(again),
    'peak memory, MB': Math.round(Math.max(...cold.map((it) => it.mb))),
    'dev, save to browser, ms': await saveToBrowser(dir),
  }
}

// The engine bundles itself on first use, which is no part of a build.
await parboil(['--version'])
const rows = []
for (const count of counts.length > 0 ? counts : [1000, 10_000]) rows.push(await measure(count))
console.log(
  `Medians of ${runs} runs on ${cpus().length} × ${cpus()[0].model}, Node ${process.version}`,
)
console.table(rows)
const [first, last] = [rows[0], rows.at(-1)]
const ratio = (last['cold build, s'] / first['cold build, s']).toFixed(1)
if (rows.length > 1)
  console.log(`${last.recipes} recipes take ${ratio} times as long as ${first.recipes}.`)
