import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { THEME_FOLDERS } from '../common/folders.js'
import { packageRoot } from '../common/package.js'
import { isInside, relativePath } from '../common/paths.js'
import { isHidden, walk } from '../common/walk.js'

export const CODE = /\.[jt]s$/

/** A site's theme files laid over Parboil's own. */
export interface ThemeFiles {
  siteDir: string
  /** Absolute paths by name, such as `theme/style.css`. Code is named without its ending. */
  files: Map<string, string>
  /** Every functions.ts, the child's first, as in WordPress. */
  functions: string[]
}

export function findThemeFiles(site: string, parentDir = packageRoot): ThemeFiles {
  const siteDir = realpathSync(site)
  const files = new Map<string, string>()
  const functions: string[] = []
  for (const root of new Set([parentDir, siteDir])) {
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
  return { siteDir, files, functions }
}

/** The code files directly in components/, by component name. */
export function componentFiles({ files }: ThemeFiles): [string, string][] {
  return [...files]
    .filter(([name, path]) => CODE.test(path) && /^components\/[^/]+$/.test(name))
    .map(([name, path]) => [name.slice('components/'.length), path])
}

/** The path of a font like `@fontsource/lora/files/….woff2`, in the site's packages or in ours. */
export function packagedFont({ siteDir }: ThemeFiles, name: string): string | undefined {
  if (!/^[@\w].*\.woff2$/.test(name)) return undefined
  try {
    return createRequire(join(packageRoot, 'package.json')).resolve(name, {
      paths: [siteDir, packageRoot],
    })
  } catch {
    return undefined
  }
}

const within = (dir: string, path: string): string | undefined =>
  isInside(dir, path) ? relativePath(dir, path) : undefined

/** The name, as a key of `files`, of a path in the site's theme or in ours. */
export function nameOf({ siteDir }: ThemeFiles, path: string): string | undefined {
  return [siteDir, packageRoot]
    .map((root) => within(root, path)?.replace(CODE, ''))
    .find((name) => THEME_FOLDERS.includes(name?.split('/')[0] ?? ''))
}

/** How messages name a file: from the site's folder, or as `parboil/theme/...` if it is ours. */
export function displayName(siteDir: string, path: string): string {
  const own = within(siteDir, path)
  const ours = within(packageRoot, path)
  if (own !== undefined && (ours === undefined || own.length <= ours.length)) return own
  return ours === undefined ? path : `parboil/${ours}`
}
