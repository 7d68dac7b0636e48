import { type FSWatcher, readdirSync, realpathSync, statSync, watch } from 'node:fs'
import { join } from 'node:path'
import { CONFIG_NAMES } from '../../build/eleventy/site-config.js'
import { OUT_FOLDER, WORKING_FOLDERS } from '../../common/folders.js'
import { isInside } from '../../common/paths.js'
import { isHidden } from '../../common/walk.js'

/** Editors save in several steps, a few milliseconds apart. */
const SETTLE_MS = 15

const isLitter = (name: string): boolean => isHidden(name) || /(~|\.sw[a-p]|\.tmp)$/.test(name)

/** Eleventy may read any file of a site, so all is watched but what tools write. */
export function isWatched(path: string): boolean {
  if (path === '.eleventyignore' || CONFIG_NAMES.includes(path)) return true
  const names = path.split('/')
  return !names.some(isLitter) && ![OUT_FOLDER, ...WORKING_FOLDERS].includes(names[0] ?? '')
}

/**
 * Calls back with the site-relative paths that changed, and returns a function that stops it.
 * Folders are watched, not files: that survives editors that save by renaming, while chokidar
 * and Node's own recursive mode take one of the system's few watches for every file on Linux.
 */
export function watchSite(siteDir: string, onChange: (paths: string[]) => void): () => void {
  const watchers = new Map<string, FSWatcher>()
  const changed = new Set<string>()
  let timer: NodeJS.Timeout | undefined

  function forget(folder: string): void {
    for (const [path, watcher] of watchers) {
      if (!isInside(folder, path)) continue
      watcher.close()
      watchers.delete(path)
    }
  }

  function follow(folder: string, above: string[] = []): void {
    const path = join(siteDir, folder)
    try {
      const stats = statSync(path)
      if (!stats.isDirectory()) return
      const real = realpathSync(path)
      if (above.includes(real)) return
      forget(folder)
      const child = (name: string): string => (folder ? `${folder}/${name}` : name)
      const watcher = watch(path, (_, name) => name && note(child(name)))
      watchers.set(
        folder,
        watcher.on('error', () => forget(folder)),
      )
      for (const entry of readdirSync(path, { withFileTypes: true })) {
        const isWanted = !entry.isFile() && isWatched(child(entry.name))
        if (isWanted) follow(child(entry.name), [...above, real])
      }
    } catch {
      // It is gone again, and the folder above reports that.
      forget(folder)
    }
  }

  function note(path: string): void {
    if (!isWatched(path)) return
    follow(path)
    changed.add(path)
    clearTimeout(timer)
    timer = setTimeout(() => {
      const paths = [...changed]
      changed.clear()
      onChange(paths)
    }, SETTLE_MS)
  }

  follow('')
  return () => {
    clearTimeout(timer)
    for (const watcher of watchers.values()) watcher.close()
  }
}
