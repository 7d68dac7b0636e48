import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { CompiledTheme } from '../bundler/compile-theme.js'
import { readCode } from '../bundler/own-code.js'
import { shortHash } from '../common/hash.js'
import { engineVersion, packageRoot } from '../common/package.js'

const NODE_MODULE = /\brequire\("(?!(?:parboil|vue)")/
const READS_OUTSIDE = /\bprocess(\??\.\w|\[)|=\s*process\b|\bMath\.random\b|\bcrypto\b/
const READS_CLOCK = /\bDate(\.now\b|\(\))|\bnew Date\b(?!\([^)])|\bTemporal\.Now\b/

/**
 * A hash of the engine and the theme. Null if a site's parts may read what no build can track, such
 * as files or the environment. Parts that read the clock are run again each day.
 */
export function themeKey({ files, server, assets, styles }: CompiledTheme): string | null {
  const sources = new Set([...files.files.values(), ...files.functions, ...server.inputs])
  // In a checkout, the default theme is the site's. Only its parts can make a page vary.
  const isDefault = files.siteDir === packageRoot
  const parts = join(packageRoot, 'theme')
  const ownCode = readCode(server.inputs.filter((path) => !isDefault || path.startsWith(parts)))
  if (NODE_MODULE.test(server.code) || READS_OUTSIDE.test(ownCode)) return null
  return shortHash(
    JSON.stringify([
      engineVersion(),
      READS_CLOCK.test(ownCode) && [new Date().toDateString(), new Date().getUTCDate()],
      server.code,
      [...assets.keys()].sort(),
      [...styles].sort(),
      [...sources].map((path) => [path, shortHash(readFileSync(path))]),
    ]),
  )
}
