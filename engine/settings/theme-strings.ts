import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isHidden, readable, walk } from '../common/walk.js'

/** Whether a theme has a text in quotes, with `before` in front of those. */
export type ThemeHas = (text: string, before?: string) => boolean

/** Searches the templates in these sites' or themes' folders. */
export function themeStrings(dirs: string[]): ThemeHas {
  // Compiling the theme reports a file that cannot be read.
  const read = (): string =>
    dirs
      .map((dir) => join(dir, 'theme'))
      .flatMap((dir) => readable(() => walk(dir, isHidden)).map((file) => join(dir, file)))
      .filter((path) => /\.[jt]s$/.test(path))
      .flatMap((path) => readable(() => [readFileSync(path, 'utf8').replaceAll('\\', '')]))
      .join('\n')
  let code: string | undefined
  return (text, before = '') =>
    ["'", '"', '`'].some((quote) => (code ??= read()).includes(before + quote + text + quote))
}
