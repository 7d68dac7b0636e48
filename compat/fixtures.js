// Sites made of the first release's files, for both vitest and Playwright tests.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { makeSite, parboil, writeFiles } from '../test-support/site.js'

export const root = fileURLToPath(new URL('..', import.meta.url))

export const fixture = (path) => join(root, 'compat/v1', path)
export const read = (...path) => readFileSync(join(...path), 'utf8')
export const readJson = (...path) => JSON.parse(read(...path))

/** A temporary copy of a fixture's folder, with `files` added. */
export function copySite(folder = 'site', files = {}) {
  const dir = makeSite()
  cpSync(fixture(folder), dir, { recursive: true })
  writeFiles(dir, files)
  return dir
}

/** Makes `name` importable from the site, as `npm install` would. */
export function linkPackage(dir, name) {
  const link = join(dir, 'node_modules', name)
  mkdirSync(dirname(link), { recursive: true })
  symlinkSync(name === 'parboil' ? root : join(root, 'node_modules', name), link)
}

/** What a site may have copied from the release. The rest comes from the present version. */
export const COPIES = ['theme, components, providers', 'theme', 'components']

/** The site, with one of `COPIES` unpacked in it. */
export function siteWithCopied(folders) {
  const dir = copySite()
  execFileSync('tar', ['-xzf', fixture('copied-theme.tar.gz'), '-C', dir, ...folders.split(', ')])
  return dir
}

/** Runs the command and returns what it printed. Throws if it fails. */
export async function run(args, options) {
  const { status, stdout, stderr } = await parboil(args, options)
  if (status !== 0) throw new Error(`parboil ${args.join(' ')} ended with ${status}:\n${stderr}`)
  return stdout
}

export const listInbox = async (dir, env) =>
  JSON.parse(await run(['feedback', 'list', dir, '--json'], { env }))

/** A form as a script would post it. */
export const formRequest = (url, fields) =>
  new Request(url, {
    method: 'POST',
    headers: { Accept: 'application/json' },
    body: new URLSearchParams(fields),
  })
