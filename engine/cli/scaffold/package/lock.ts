import { hash } from 'node:crypto'
import { z } from 'zod'
import { packageRoot } from '../../../common/package.js'
import { asJson, type Manifest, readJson } from './manifest.js'
import type { Packed } from './pack.js'

const LOCK_FILE = 'package-lock.json'

const schema = z.looseObject({
  packages: z.record(z.string(), z.record(z.string(), z.unknown())).default({}),
})

type Packages = z.output<typeof schema>['packages']

const lockedIn = (dir: string, file: string): Packages | undefined =>
  readJson(dir, file, schema)?.packages

/** What a site has locked, less the Parboil that it had and the clone that this linked to. */
export function ownPackages(siteDir: string): Packages {
  const packages = lockedIn(siteDir, LOCK_FILE) ?? {}
  const old = ['node_modules/parboil', packages['node_modules/parboil']?.resolved]
  const isOld = (path: string) => old.some((it) => `${path}/`.startsWith(`${it}/`))
  return Object.fromEntries(Object.entries(packages).filter(([path]) => path && !isOld(path)))
}

/**
 * A site's lock file, made from Parboil's own: it needs no network, and names the versions that
 * were tested. A Parboil installed from a git URL has none, which leaves it to `npm install`.
 */
export function lockFile(
  manifest: Manifest,
  packed: Packed,
  own: Packages = {},
): Record<string, string> {
  const ours = lockedIn(packageRoot, LOCK_FILE) ?? lockedIn(packageRoot, 'dist/lock.json')
  if (!ours) return {}
  const { '': root, ...installed } = ours
  const needed = Object.entries(installed)
    .filter(([, it]) => !it.dev && !it.devOptional)
    // Without `resolved`, npm asks the registry of whoever installs.
    .map(([path, it]) => [path, { ...it, resolved: undefined }])
  const { name, dependencies, devDependencies } = manifest
  const packages = {
    '': { name, dependencies, devDependencies },
    ...own,
    ...Object.fromEntries(needed),
    'node_modules/parboil': {
      version: root?.version,
      resolved: `file:${packed.path}`,
      integrity: `sha512-${hash('sha512', packed.bytes, 'base64')}`,
      ...root,
      name: undefined,
      devDependencies: undefined,
    },
  }
  const sorted = Object.entries(packages).sort(([a], [b]) => a.localeCompare(b, 'en'))
  const lock = { name, lockfileVersion: 3, requires: true, packages: Object.fromEntries(sorted) }
  return { [LOCK_FILE]: asJson(lock) }
}
