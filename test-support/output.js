import { hash } from 'node:crypto'
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join, relative } from 'node:path'
import { makeSite, parboil } from './site.js'

/** Every file and folder below `dir`, with a hash of each file. */
export function snapshot(dir) {
  const entries = readdirSync(dir, { recursive: true, withFileTypes: true }).map((entry) => {
    const path = join(entry.parentPath, entry.name)
    return [relative(dir, path), entry.isFile() ? hash('sha1', readFileSync(path)) : 'folder']
  })
  return Object.fromEntries(entries.sort())
}

/** The output and the warnings of a site's first build, made in another folder. */
export async function cleanBuild(dir) {
  const copy = makeSite({})
  cpSync(dir, copy, {
    recursive: true,
    filter: (path) => !['_site', '.cache'].includes(basename(path)),
  })
  const { status, stderr } = await parboil(['build', copy])
  if (status !== 0) throw new Error(stderr)
  return { output: snapshot(join(copy, '_site')), stderr }
}
