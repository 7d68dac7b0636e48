import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import { hyphenate } from '@vue/shared'
import { THEME_FOLDERS } from '../common/folders.js'
import { packageRoot } from '../common/package.js'
import { relativePath } from '../common/paths.js'
import { isHidden, walk } from '../common/walk.js'
import { ROOT_COMPONENT } from '../inline-template/page-data.js'
import { parentThemesOf } from '../settings/settings.js'
import { noteUnknownRead } from './cache/reads.js'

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
  /** Every providers/vue-app.ts, the parent's first. */
  appPlugins: string[]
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
  const appPlugins: string[] = []
  for (const root of roots.toReversed()) {
    for (const folder of THEME_FOLDERS) {
      for (const file of walk(join(root, folder), isHidden)) {
        if (/\.(test|spec|d)\.[jt]s$/.test(file)) continue
        const name = `${folder}/${file.replace(CODE, '')}`
        const path = join(root, folder, file)
        if (name === 'theme/functions') functions.unshift(path)
        else if (name === 'providers/vue-app') appPlugins.push(path)
        else files.set(name, path)
      }
    }
  }
  return { siteDir, roots, files, functions, appPlugins }
}

/** Whether a file's theme is nearer to the site than that of another, which may be missing. */
export function isNearer({ roots }: ThemeFiles, path: string, other: string | undefined): boolean {
  const depthOf = (it: string): number => roots.indexOf(placeOf(roots, it)?.root ?? '')
  return !other || depthOf(path) < depthOf(other)
}

/** The code and `.vue` files directly in components/, by component name. */
export function componentFiles(theme: ThemeFiles): [string, string][] {
  const found = new Map<string, string>()
  const files = [...theme.files].filter(([name]) => /^components\/[^/]+$/.test(name))
  for (const [name, path] of files) {
    if (CODE.test(path)) found.set(basename(name), path)
  }
  for (const [name, path] of files.filter(([it]) => it.endsWith('.vue'))) {
    const component = hyphenate(basename(name, '.vue'))
    if (isNearer(theme, path, found.get(component))) found.set(component, path)
  }
  return [...found]
}

/** Such a root was promised every page, since it may have work to do that no markup shows. */
export function replacesDefaultRoot({ roots, files }: ThemeFiles): boolean {
  const root = placeOf(roots, files.get(`components/${ROOT_COMPONENT}`) ?? '')?.root
  return roots[1] === packageRoot && root === roots[0]
}

const ours = createRequire(join(packageRoot, 'package.json'))

function resolveFrom(paths: string[], name: string): string | undefined {
  try {
    return ours.resolve(name, { paths })
  } catch {
    return undefined
  }
}

/** The path of a font like `@fontsource/lora/files/….woff2`, in the themes' packages or in ours. */
export function packagedFont({ roots }: ThemeFiles, name: string): string | undefined {
  return /^[@\w].*\.woff2$/.test(name) ? resolveFrom([...roots, packageRoot], name) : undefined
}

/** A package that the site or a parent theme has installed. Parboil's own do not count. */
export function installed<T>({ roots, siteDir }: ThemeFiles, name: string): T | undefined {
  // It may read anything, and may be installed by the next build.
  noteUnknownRead()
  const path = resolveFrom([siteDir, ...roots.filter((root) => root !== packageRoot)], name)
  return path ? ours(path) : undefined
}

/** The theme that a path lies in, and its name there as a key of `files`. */
export function placeOf(roots: string[], path: string): { root: string; name: string } | undefined {
  return [...roots, packageRoot]
    .map((root) => ({ root, name: relativePath(root, path).replace(CODE, '') }))
    .find(({ name }) => THEME_FOLDERS.includes(name.split('/')[0] ?? ''))
}
