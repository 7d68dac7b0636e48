import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { CompiledTheme } from '../assets/compile-theme.js'
import { shortHash } from '../hash.js'
import { engineVersion, packageRoot } from '../package-root.js'

const NODE_MODULE = /\brequire\("(?!(?:parboil|vue)")/
const READS_OUTSIDE = /\bprocess\.env\b|\bMath\.random\b|\bcrypto\b/
const READS_CLOCK = /\bDate\.now\b|\bnew Date\b(?!\([^)])|\bTemporal\.Now\b/

/**
 * A hash of the engine and the theme. Null if a site's parts may read what no build can track, such
 * as files or the environment. Parts that read the clock are run again each day.
 */
export function themeKey({ files, server, assets, styles }: CompiledTheme): string | null {
  const sources = [...files.files.values(), ...files.functions].map((path) => ({
    path,
    bytes: readFileSync(path),
  }))
  const isOurs = (path: string): boolean =>
    ['theme', 'components', 'providers'].some((folder) =>
      path.startsWith(join(packageRoot, folder)),
    )
  const ownCode = sources
    .filter(({ path }) => /\.[jt]s$/.test(path) && !path.includes(join(files.siteDir, 'providers')))
    .filter(({ path }) => files.siteDir === packageRoot || !isOurs(path))
    .map(({ bytes }) => bytes.toString())
    .join()
  if (NODE_MODULE.test(server.code) || READS_OUTSIDE.test(ownCode)) return null
  return shortHash(
    JSON.stringify([
      engineVersion,
      READS_CLOCK.test(ownCode) && [new Date().toDateString(), new Date().getUTCDate()],
      server.code,
      [...assets.keys()].sort(),
      [...styles].sort(),
      sources.map(({ path, bytes }) => [path, shortHash(bytes)]),
    ]),
  )
}
