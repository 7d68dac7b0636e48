// Only unit tests run this. In the compiled engine and in the browser, a plugin puts the data here:
// see bin/build-engine.js and bundler/language-files.ts.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { packageRoot } from '../../common/package.js'

/** By section, then by name: a list of words with commas between. */
export type LanguageFile = Record<string, Record<string, string>>

const folder = join(packageRoot, 'engine/recipe/languages')

/** The files of recipe/languages/, by their language's code. */
export const FILES: Record<string, LanguageFile> = Object.fromEntries(
  readdirSync(folder)
    .filter((file) => file.endsWith('.yml'))
    .map((file) => [
      file.slice(0, -'.yml'.length),
      parse(readFileSync(join(folder, file), 'utf8'), { schema: 'failsafe' }),
    ]),
)
