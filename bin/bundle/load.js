// Node takes a second to load a build's 900 modules, and a fifth of that for one script whose
// compiled code it is given. Both are made on this machine, from what is installed.
import { accessSync, constants, mkdirSync, readFileSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { Script } from 'node:vm'
import { isMainThread } from 'node:worker_threads'
import { crc32 } from 'node:zlib'
import { dist, isInstalled, root, writeWhole } from '../build-engine.js'

// Hidden, so that an installed copy does not pack it. A new name straight in node_modules/ would make
// npm drop its record of what is installed, and keep an old copy of Parboil that has the same version.
const FOLDER = isInstalled ? join(dist, '.cache') : dist
const FILE = join(FOLDER, 'bundle-1.cjs')

/** A file that starts with a line of its checksum. `seed` ties it to what it was made for. */
function read(file, seed = 0) {
  try {
    const bytes = readFileSync(file)
    const start = bytes.indexOf('\n') + 1
    const [content, sum] = [bytes.subarray(start), bytes.toString('latin1', 2, start - 1)]
    return String(crc32(content, seed)) === sum ? { content, sum: Number(sum) } : undefined
  } catch {
    return undefined
  }
}

function write(file, content, seed = 0) {
  writeWhole(file, Buffer.concat([Buffer.from(`//${crc32(content, seed)}\n`), content]))
}

function stampOf(inputs) {
  const stamps = inputs.map((path) => {
    const stats = statSync(path, { throwIfNoEntry: false })
    return stats && `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`
  })
  return crc32(root + stamps.join())
}

function isCurrent({ content }) {
  const { stamp, inputs } = JSON.parse(content.toString('utf8', 2, content.indexOf('\n')))
  return stamp === stampOf(inputs)
}

/** The bundle as it was last made, if it is whole. */
export const readBundle = () => read(FILE)

/** The bundle, made again if any file in it has changed. Undefined if that cannot be done. */
export async function findBundle() {
  try {
    const known = readBundle()
    if (known && isCurrent(known)) return known
    mkdirSync(FOLDER, { recursive: true })
    accessSync(FOLDER, constants.W_OK)
    const start = Date.now()
    const { code, inputs } = await (await import('./make.js')).makeBundle()
    const stamp = stampOf(inputs)
    // The bundler may have seen an earlier state of a file that changed while it ran.
    if (inputs.some((path) => statSync(path, { throwIfNoEntry: false })?.ctimeMs >= start))
      return undefined
    write(FILE, Buffer.from(`//${JSON.stringify({ stamp, inputs })}\n${code}`))
    return readBundle()
  } catch {
    // The modules are loaded one by one instead, and any that is missing or wrong is reported.
    return undefined
  }
}

/** Gives a function for each entry point, which loads it. */
export function runBundle({ content, sum }, importPackage) {
  const cacheFile = `${FILE}.v8`
  const cachedData = read(cacheFile, sum)?.content
  // The line of the checksum counts in stack traces.
  const options = { filename: FILE, lineOffset: 1, cachedData }
  const script = new Script(content.toString('latin1'), options)
  if (isMainThread && (!cachedData || script.cachedDataRejected)) {
    // By the end of a build, V8 has compiled the functions that the next will call.
    process.once('exit', (status) => {
      try {
        if (status === 0) write(cacheFile, script.createCachedData(), sum)
      } catch {
        // The next build compiles them again.
      }
    })
  }
  const exports = {}
  script.runInThisContext()(exports, createRequire(import.meta.url), importPackage)
  return exports
}
