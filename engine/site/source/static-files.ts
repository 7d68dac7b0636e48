import { join } from 'node:path'
import { walk } from '../../common/walk.js'

const LITTER = new Set(['.git', '.DS_Store', 'Thumbs.db'])

/** The absolute path of each file in static/, by its path in the output. */
export function listStaticFiles(siteDir: string): Map<string, string> {
  const dir = join(siteDir, 'static')
  return new Map(walk(dir, (name) => LITTER.has(name)).map((file) => [file, join(dir, file)]))
}
