import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { THEME_FOLDERS } from '../common/folders.js'
import { packageRoot } from '../common/package.js'
import { relativePath } from '../common/paths.js'
import { isHidden, walk } from '../common/walk.js'
import { ROOT_COMPONENT } from '../inline-template/page-data.js'
import { parentThemesOf } from '../settings/settings.js'

export const CODE = /\.[jt]s$/

/** A site's theme files laid over its parent themes'. */
export interface ThemeFiles {
  siteDir: string
  /** The folders of the site and of its parent themes, the nearest first. */
  roots: string[]
  /** Absolute paths by name, such as `theme/style.css`. Code is named without its ending. */
  files: Map<string, string>
  /** Every functions.ts, the child's first, as in WordPress. */
  functions: string[]
}

export function findThemeRoots(siteDir: string): string[] {
  const parents = parentThemesOf(siteDir)
  // A folder that is both the site and one of its parents counts as that parent.
  return parents.includes(siteDir) ? parents : [siteDir, ...parents]
}

export function findThemeFiles(site: string): ThemeFiles {
  const siteDir = realpathSync(site)
  const roots = findThemeRoots(siteDir)
  const files = new Map<string, string>()
  const functions: string[] = []
  for (const root of roots.toReversed()) {
    for (const folder of THEME_FOLDERS) {
      for (const file of walk(join(root, folder), isHidden)) {
        if (/\.(test|spec|d)\.[jt]s$/.test(file)) continue
        const name = `${folder}/${file.replace(CODE, '')}`
        const path = join(root, folder, file)
        if (name === 'theme/functions') functions.unshift(path)
        else files.set(name, path)
      }
    }
  }
  return { siteDir, roots, files, functions }
}

/** The code files directly in components/, by component name. */
export function componentFiles({ files }: ThemeFiles): [string, string][] {
  return [...files]
    .filter(([name, path]) => CODE.test(path) && /^components\/[^/]+$/.test(name))
    .map(([name, path]) => [name.slice('components/'.length), path])
}

/** Such a root was promised every page, since it may have work to do that no markup shows. */
export function replacesDefaultRoot({ roots, files }: ThemeFiles): boolean {
  const root = placeOf(roots, files.get(`components/${ROOT_COMPONENT}`) ?? '')?.root
  return roots[1] === packageRoot && root === roots[0]
}

/** The path of a font like `@fontsource/lora/files/….woff2`, in the themes' packages or in ours. */
export function packagedFont({ roots }: ThemeFiles, name: string): string | undefined {
  if (!/^[@\w].*\.woff2$/.test(name)) return undefined
  try {
    return createRequire(join(packageRoot, 'package.json')).resolve(name, {
      paths: [...roots, packageRoot],
    })
  } catch {
    return undefined
  }
}

/** The theme that a path lies in, and its name there as a key of `files`. */
export function placeOf(roots: string[], path: string): { root: string; name: string } | undefined {
  return [...roots, packageRoot]
    .map((root) => ({ root, name: relativePath(root, path).replace(CODE, '') }))
    .find(({ name }) => THEME_FOLDERS.includes(name.split('/')[0] ?? ''))
}
