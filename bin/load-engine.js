// A packed Parboil has its JavaScript in dist/. A clone or a git install may have only the source.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads'
import { buildEngine, dist, HASH_FILE, isInstalled, root, sourceHash } from './build-engine.js'
import { findBundle, readBundle, runBundle } from './bundle/load.js'

async function findEngine() {
  const hashFile = join(dist, HASH_FILE)
  if (existsSync(hashFile) && readFileSync(hashFile, 'utf8') === sourceHash()) return dist
  try {
    if (!isInstalled) return await buildEngine(dist).then(() => dist)
  } catch (error) {
    if (!['EACCES', 'EPERM', 'EROFS'].includes(error.code)) throw error
  }
  const folder = mkdtempSync(join(tmpdir(), 'parboil-engine-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  await buildEngine(folder)
  return folder
}

/** Vue picks its build as it loads. Pages must not depend on the NODE_ENV of whoever builds them. */
function loadProductionVue() {
  const { NODE_ENV } = process.env
  process.env.NODE_ENV = 'production'
  try {
    for (const name of ['vue', 'vue/server-renderer']) createRequire(import.meta.url)(name)
  } finally {
    if (NODE_ENV === undefined) delete process.env.NODE_ENV
    else process.env.NODE_ENV = NODE_ENV
  }
}

/** Threads use what their parent found. */
let found = getEnvironmentData(root)

const BUNDLE = `${root} bundle`
const run = (file) => file && runBundle(file, importPackage)
let bundle = getEnvironmentData(BUNDLE) && run(readBundle())

/** For what the bundle leaves out. */
function importPackage(name) {
  if (name.startsWith('vue/')) loadProductionVue()
  return import(name)
}

/** Makes `loadEngine` use the bundle, here and in threads, if there is a place to keep one. */
export async function useBundle() {
  bundle = run(await findBundle())
  setEnvironmentData(BUNDLE, Boolean(bundle))
}

export async function loadEngine(entryPoint) {
  if (bundle) return bundle[entryPoint]()
  const folder = await (found ??= findEngine())
  setEnvironmentData(root, folder)
  if (['cli', 'eleventy', 'worker'].includes(entryPoint)) loadProductionVue()
  return import(pathToFileURL(join(folder, `${entryPoint}.mjs`)).href)
}
