import { realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import { hyphenate } from '@vue/shared'
import type { Metafile } from 'esbuild'
import { displayName } from '../common/display-name.js'
import { componentFiles, isNearer, type ThemeFiles } from './theme-files.js'

/** The files in components/ that no tag can name and no module imports, by the tag that was meant. */
export function misnamedComponents(theme: ThemeFiles, { inputs }: Metafile): Map<string, string> {
  const { siteDir } = theme
  const imported = new Set(
    Object.entries(inputs)
      .flatMap(([name, { imports }]) => (name.endsWith('<stdin>') ? [] : imports))
      .map(({ path }) => resolve(siteDir, path)),
  )
  const files = new Map(componentFiles(theme))
  const misnamed = new Map<string, string>()
  for (const [name, path] of files) {
    const tag = hyphenate(name)
    if (isNearer(theme, path, files.get(tag)) && !imported.has(realpathSync(path)))
      misnamed.set(tag, displayName(siteDir, path))
  }
  return misnamed
}
