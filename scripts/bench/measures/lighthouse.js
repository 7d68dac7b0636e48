// Lighthouse's mobile scores for the example blog. Each figure is the median of the runs.
import { exec } from 'node:child_process'
import { promisify } from 'node:util'
import { findBrowser } from '../../find-browser.js'
import { PAGES, withExample } from '../example.js'
import { median, round } from '../timing.js'

// It is large and only needed here, so npx fetches it into npm's cache on first use.
const COMMAND =
  'npx --yes lighthouse@12.2.3 --quiet --output=json --no-enable-error-reporting ' +
  '--chrome-flags="--headless=new --no-sandbox"'
const METRICS = {
  'first paint, ms': 'first-contentful-paint',
  'largest paint, ms': 'largest-contentful-paint',
  'blocking, ms': 'total-blocking-time',
  'layout shift': 'cumulative-layout-shift',
}

async function audit(url) {
  const options = { env: { ...process.env, CHROME_PATH: findBrowser() }, maxBuffer: Infinity }
  const { stdout } = await promisify(exec)(`${COMMAND} -- ${url}`, options)
  const { categories, audits, runtimeError } = JSON.parse(stdout)
  if (runtimeError) throw new Error(runtimeError.message)
  const figure = ({ numericValue, numericUnit }) =>
    round(numericValue, numericUnit === 'millisecond' ? 0 : 3)
  return Object.fromEntries([
    ...Object.values(categories).map(({ id, score }) => [id, Math.round(score * 100)]),
    ...Object.entries(METRICS).map(([label, id]) => [label, figure(audits[id])]),
  ])
}

export default ({ runs = 5 }) =>
  withExample(async (site) => {
    const rows = {}
    for (const [name, path] of Object.entries(PAGES)) {
      const results = []
      for (let run = 0; run < runs; run++) results.push(await audit(site + path))
      const all = (key) => results.map((result) => result[key])
      for (const key of Object.keys(results[0])) (rows[key] ??= {})[name] = median(all(key))
      ;(rows['performance, each run'] ??= {})[name] = all('performance').join(' ')
    }
    return rows
  })
