// The example blog as a reader gets it: built with the default theme, and served.
import { copyExample, startParboil } from '../../test-support/site.js'
import { build } from './timing.js'

export const PAGES = { home: '', recipe: 'french-onion-soup/' }

/** Calls `measure` with the site's address. */
export async function withExample(measure) {
  const dir = copyExample()
  await build(dir)
  const server = await startParboil('serve', dir)
  try {
    return await measure(server.url)
  } finally {
    await server.stop()
  }
}

export async function download(url) {
  const response = await fetch(url)
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`)
  return Buffer.from(await response.arrayBuffer())
}
