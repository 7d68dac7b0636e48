// The same generated recipes under each of our themes and under other generators.
import { appendFileSync, cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { makeSite, parboil } from '../../test-support/site.js'
import { makeBenchSite } from './make-site.js'
import { PEERS } from './peers.js'
import { build, clean, inTurn, pathOf, round } from './timing.js'

export const THEMES = ['default', 'starter']

/** Takes one of `THEMES`, or of `PEERS`. */
export async function makeBlog(theme, count) {
  const dir = makeSite()
  makeBenchSite(dir, count)
  if (theme in PEERS) cpSync(pathOf(`peers/${theme}`), dir, { recursive: true })
  if (theme === 'starter') {
    const { status, stderr } = await parboil(['new', 'theme', 'bench'], { cwd: dir })
    if (status !== 0) throw new Error(stderr)
  }
  return dir
}

let edits = 0

/** Adds to the recipe at /dish-3/, and returns the new words. */
export function edit(dir) {
  const words = `Edit number ${++edits}.`
  appendFileSync(join(dir, 'content/recipes/dish-3.md'), `\n${words}\n`)
  return words
}

async function rebuild(dir) {
  const words = edit(dir)
  const result = await build(dir)
  if (!readFileSync(join(dir, '_site/dish-3/index.html'), 'utf8').includes(words)) {
    throw new Error('The second build missed the edit.')
  }
  return result
}

const pagesIn = (dir) =>
  readdirSync(join(dir, '_site'), { recursive: true }).filter((it) => it.endsWith('.html')).length

/** Each theme's cold build and its build after one edit, beside the whole builds of `peers`. */
export async function compareBuilds(count, runs, peers = ['eleventy']) {
  const [dirs, jobs] = [{}, {}]
  for (const peer of peers) {
    const job = PEERS[peer]((dirs[peer] = await makeBlog(peer, count)))
    if (job) jobs[peer] = job
  }
  for (const theme of THEMES) {
    dirs[theme] = await makeBlog(theme, count)
    jobs[`${theme}, cold`] = () => build(clean(dirs[theme]))
    jobs[`${theme}, after one edit`] = () => rebuild(dirs[theme])
  }
  const results = await inTurn(runs, jobs)
  const rowOf = (name, { seconds, mb }) => ({
    recipes: count,
    pages: pagesIn(dirs[name.split(',')[0]]),
    seconds,
    ...Object.fromEntries(
      peers
        .filter((it) => it in results)
        .map((it) => [`over ${it}`, round(seconds / results[it].seconds)]),
    ),
    ...(mb && { 'peak memory, MB': mb }),
  })
  return Object.fromEntries(Object.entries(results).map(([name, it]) => [name, rowOf(name, it)]))
}
