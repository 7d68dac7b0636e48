import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { shortHash } from './hash.js'

/** bin/build-engine.js sets these. Unit tests run the source, and have neither. */
declare const PARBOIL_ROOT: string | undefined
declare const PARBOIL_SOURCE_HASH: string | undefined

interface Manifest {
  name: string
  version: string
  dependencies?: Record<string, string>
  files?: string[]
}

/** The folder that Parboil is installed in. */
export const packageRoot: string =
  typeof PARBOIL_ROOT === 'string'
    ? PARBOIL_ROOT
    : dirname(createRequire(import.meta.url).resolve('parboil/package.json'))

export const manifestOf = (dir: string): Manifest =>
  JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'))

export const ownDependencies = (): string[] =>
  Object.keys(manifestOf(packageRoot).dependencies ?? {})

export const packageVersion = (): string => manifestOf(packageRoot).version

/** Where Node finds a package from a folder. Not every package exports its package.json. */
export function findPackage(name: string, from: string): string | undefined {
  const dir = join(from, 'node_modules', name)
  if (existsSync(dir)) return realpathSync.native(dir)
  return from === dirname(from) ? undefined : findPackage(name, dirname(from))
}

/** The name and version of each installed package that Parboil uses, directly or not. */
function installedVersions(): string[] {
  const dirs = new Set([packageRoot])
  const versions = new Set<string>()
  for (const dir of dirs) {
    const { name, version, dependencies = {} } = manifestOf(dir)
    versions.add(`${name}@${version}`)
    for (const dependency of Object.keys(dependencies))
      dirs.add(findPackage(dependency, dir) ?? dir)
  }
  return [...versions].sort()
}

let cacheKey: string | undefined

/** Changes with the engine's code, its dependencies and Node, whose `Intl` spells dates. */
export function engineVersion(): string {
  const source = typeof PARBOIL_SOURCE_HASH === 'string' ? PARBOIL_SOURCE_HASH : Math.random()
  const { node, icu } = process.versions
  return (cacheKey ??= shortHash([source, node, icu, ...installedVersions()].join()))
}
