import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { readCached, writeCached } from '../../common/cache-file.js'
import { shortHash } from '../../common/hash.js'
import { engineVersion } from '../../common/package.js'
import type { CompiledTheme } from '../compile-theme.js'
import { link } from '../link.js'

/** The theme, with a folder for its pages' scripts. Those of its earlier states are removed. */
export function withScriptCache(theme: CompiledTheme): CompiledTheme {
  const { server, assets } = theme
  const all = join(server.siteDir, '.cache/page-scripts-1')
  // An asset's name has a hash of its content.
  const name = shortHash([engineVersion(), ...assets.keys(), server.code].join())
  try {
    for (const it of readdirSync(all)) if (it !== name) rmSync(join(all, it), { recursive: true })
  } catch {
    // There is no cache yet, or it cannot be written to.
  }
  return { ...theme, scriptCache: join(all, name) }
}

export const cachedLink: typeof link = async (theme, source, files) => {
  if (!theme.scriptCache) return link(theme, source, files)
  const file = join(theme.scriptCache, shortHash(JSON.stringify([source, ...files])))
  let code = readCached(file)?.toString()
  if (code === undefined) writeCached(file, (code = await link(theme, source, files)))
  return code
}
