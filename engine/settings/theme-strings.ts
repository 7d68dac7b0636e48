import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isHidden, readable, walk } from '../common/walk.js'

/** Makes a test of whether the templates in these sites' or themes' folders have a text in quotes. */
export function themeStrings(dirs: string[]): (text: string) => boolean {
  // Compiling the theme reports a file that cannot be read.
  const read = (): string =>
    dirs
      .map((dir) => join(dir, 'theme'))
      .flatMap((dir) => readable(() => walk(dir, isHidden)).map((file) => join(dir, file)))
      .filter((path) => /\.[jt]s$/.test(path))
      .flatMap((path) => readable(() => [readFileSync(path, 'utf8').replaceAll('\\', '')]))
      .join('\n')
  let code: string | undefined
  return (text) => ["'", '"', '`'].some((quote) => (code ??= read()).includes(quote + text + quote))
}
