// The HTML of a list of 12 recipes: the example blog's home page, and that of a generated blog.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { copyExample } from '../../../test-support/site.js'
import { makeBlog } from '../blogs.js'
import { build, round } from '../timing.js'

async function weigh(dir) {
  await build(dir)
  const html = readFileSync(join(dir, '_site/index.html'))
  return { kB: round(html.length / 1000, 1), 'kB gzipped': round(gzipSync(html).length / 1000, 1) }
}

export default async ({ count = 30 }) => ({
  'example blog': await weigh(copyExample()),
  'default theme': await weigh(await makeBlog('default', count)),
  'starter theme': await weigh(await makeBlog('starter', count)),
})
