import { existsSync, readFileSync } from 'node:fs'
import { join, relative, resolve, sep } from 'node:path'
import { camelize } from '@vue/shared'
import type { Metafile } from 'esbuild'
import { packageRoot } from '../common/package.js'
import { CODE, type ThemeFiles } from './theme-files.js'

const isIn = (root: string, folders: string[], path: string): boolean =>
  folders.some((folder) => path.startsWith(join(root, folder) + sep))

/** A site's own files in a bundle, and all that they import, wherever it is, but for Parboil's. */
export function ownInputs(siteDir: string, { inputs }: Metafile): string[] {
  const isOwn = (input: string): boolean =>
    isIn(siteDir, ['theme', 'components'], resolve(siteDir, input))
  const found = new Set(Object.keys(inputs).filter(isOwn))
  for (const input of found) {
    for (const { path, external } of inputs[input]?.imports ?? []) {
      const file = resolve(siteDir, path)
      const isOurs = isIn(packageRoot, ['theme', 'components', 'providers', 'engine'], file)
      if (!external && !isOurs && existsSync(file)) found.add(path)
    }
  }
  return [...found].map((input) => resolve(siteDir, input)).sort()
}

/** The text of those of the files that are code. */
export function readCode(paths: string[]): string {
  return paths
    .filter((path) => /\.[cm]?[jt]sx?$/.test(path))
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n')
}

/**
 * Whether the default theme's promise holds, that its `.opaque` props are at most printed. A site
 * that replaces a component's code, or names such a prop, has made no such promise.
 */
export function keepsOpaque({ siteDir, files }: ThemeFiles, own: string[]): boolean {
  if (siteDir === packageRoot) return true
  const replacesComponent = own.some(
    (path) =>
      isIn(siteDir, ['components'], path) &&
      existsSync(join(packageRoot, relative(siteDir, path).replace(CODE, '.ts'))),
  )
  if (replacesComponent) return false
  const words = new Set(readCode(own).match(/\w+/g))
  const defaults = [...files.keys()].map((name) => join(packageRoot, `${name}.ts`))
  const props = readCode(defaults.filter(existsSync)).matchAll(/:([\w-]+)\.opaque=/g)
  return ![...props].some(([, name = '']) => words.has(camelize(name)))
}
