import { dirname, join, resolve } from 'node:path'
import type { CompiledTheme } from '../../bundler/compile-theme.js'
import { POSTCSS_CONFIG } from '../../bundler/styles/postcss.js'
import { findThemeRoots } from '../../bundler/theme-files.js'
import { themeFoldersOf } from '../../common/folders.js'
import { isInside } from '../../common/paths.js'

/** The paths to watch for a theme. A folder changes when a file is added to it. */
export function sourcesOf({ inputs, files: { roots, files } }: CompiledTheme): string[] {
  const own = [...files.values()]
  const manifests = roots.map((root) => join(root, 'package.json'))
  return [...inputs, ...own, ...own.map(dirname), ...themeFoldersOf(roots), ...manifests]
}

/** Whether a theme must be compiled again, now that these paths of the site have changed. */
export function isStale({ inputs, files }: CompiledTheme, changed: string[]): boolean {
  if (findThemeRoots(files.siteDir).join() !== files.roots.join()) return true
  // A tool that the site has just installed changes how its stylesheets compile.
  if (changed.some((path) => path === 'package.json' || POSTCSS_CONFIG.test(path))) return true
  const sources = [...inputs, ...themeFoldersOf(files.roots)]
  return changed
    .map((path) => resolve(files.siteDir, path))
    .some((path) => sources.some((source) => isInside(source, path) || isInside(path, source)))
}
