import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Set by bin/load-engine.js, which runs the engine from a bundle in another folder. */
declare const PARBOIL_ROOT: string | undefined
declare const PARBOIL_BUNDLE: string | undefined

/** The folder that holds Parboil's own theme/ and components/. */
export const packageRoot: string =
  typeof PARBOIL_ROOT === 'string' ? PARBOIL_ROOT : dirname(dirname(fileURLToPath(import.meta.url)))

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')).version
}

/** False in unit tests, which run the source, and so have no module to start a thread with. */
export const isBundled = typeof PARBOIL_BUNDLE === 'string'

/** Changes with the engine's code, and with Node, whose `Intl` spells dates. Caches go by it. */
export const engineVersion = [
  typeof PARBOIL_BUNDLE === 'string' ? PARBOIL_BUNDLE : String(Math.random()),
  process.version,
  process.versions.icu,
].join(' ')
