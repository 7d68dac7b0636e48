// A cold build of recipes that have a photo each, beside sharp alone making the same sizes.
import { deepEqual } from 'node:assert/strict'
import { appendFileSync, cpSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { makeBlog, THEMES } from '../blogs.js'
import { makePhoto } from '../make-photo.js'
import { build, clean, inTurn, pathOf, round, timeScript } from '../timing.js'

const sizesIn = (dir) =>
  readdirSync(join(dir, '_site'), { recursive: true })
    .flatMap((file) => /-\d+\.(?:webp|jpg)$/.exec(file) ?? [])
    .sort()

export default async function ({ count = 24, runs = 3 }) {
  const alone = await makeBlog('default', count)
  for (let n = 1; n <= count; n++) {
    const stem = join(alone, `content/recipes/dish-${n}`)
    writeFileSync(`${stem}.jpg`, await makePhoto(n))
    appendFileSync(`${stem}.md`, `\n![The dish](dish-${n}.jpg)\n`)
  }
  const resize = (...flags) => timeScript(clean(alone), pathOf('sharp-alone.js'), ...flags)
  const jobs = { sharp: resize, 'sharp, decoding once': () => resize('--decode-once') }
  for (const theme of THEMES) {
    const dir = await makeBlog(theme, count)
    cpSync(join(alone, 'content/recipes'), join(dir, 'content/recipes'), { recursive: true })
    jobs[`${theme} theme`] = async () => {
      const result = await build(clean(dir))
      deepEqual(sizesIn(dir), sizesIn(alone), 'sharp-alone.js makes other sizes than a build.')
      return result
    }
  }
  const results = await inTurn(runs, jobs)
  const rowOf = ({ seconds, mb }) => ({
    photos: count,
    seconds,
    'over sharp': round(seconds / results.sharp.seconds),
    'peak memory, MB': mb,
  })
  return Object.fromEntries(Object.entries(results).map(([name, it]) => [name, rowOf(it)]))
}
