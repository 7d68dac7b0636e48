// The scripts that the HTML of the example blog's pages names, each gzipped by itself.
import { gzipSync } from 'node:zlib'
import { Parser } from 'htmlparser2'
import { download, PAGES, withExample } from '../example.js'
import { round } from '../timing.js'

function scriptsIn(html) {
  const found = new Set()
  function onopentag(name, { src, href, rel, as }) {
    if (name === 'script' && src) found.add(src)
    if (name === 'link' && (rel === 'modulepreload' || as === 'script')) found.add(href)
  }
  new Parser({ onopentag }).end(html)
  return [...found]
}

export default () =>
  withExample(async (site) => {
    const rows = {}
    for (const [name, path] of Object.entries(PAGES)) {
      const urls = scriptsIn(String(await download(site + path)))
      const files = await Promise.all(urls.map((url) => download(new URL(url, site + path))))
      const bytes = files.reduce((sum, file) => sum + gzipSync(file).length, 0)
      rows[name] = { files: files.length, 'kB gzipped': round(bytes / 1000, 1) }
    }
    return rows
  })
