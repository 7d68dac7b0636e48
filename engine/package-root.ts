import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Set by bin/load-engine.js, which runs the engine from a bundle in another folder. */
declare const PARBOIL_ROOT: string | undefined

/** The folder that holds Parboil's own theme/ and components/. */
export const packageRoot: string =
  typeof PARBOIL_ROOT === 'string' ? PARBOIL_ROOT : dirname(dirname(fileURLToPath(import.meta.url)))

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')).version
}
