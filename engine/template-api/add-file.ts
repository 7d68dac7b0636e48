import { ThemeError } from '../inline-template/theme-error.js'
import { ENGINE_FOLDER } from '../site/addresses/reserved.js'
import { maybeContext } from './context.js'
import type { HookTable } from './hook-table.js'
import { addAction } from './hooks.js'

export interface AddedFile {
  /** In the output, without a leading slash. */
  path: string
  make: () => unknown
  /** Where `addFile` was called, for messages. */
  added: Error
}

const HOOK = 'parboil:files'

const isName = (name: string): boolean =>
  /^[^\\:*?"<>|#%\p{Cc}]*[^\\:*?"<>|#%\p{Cc}. ]$/u.test(name)

/**
 * Publishes the text that `make` returns at `path`, such as `recipes.json`. Call it at the top of
 * functions.ts. `make` runs once a build, with template tags but no current post.
 */
export function addFile(path: string, make: () => string): void {
  if (maybeContext()) throw new ThemeError('addFile() belongs at the top of theme/functions.ts.')
  if (typeof path !== 'string' || typeof make !== 'function') {
    throw new ThemeError(
      "addFile() takes a path and a function, like addFile('a.txt', () => 'Hi').",
    )
  }
  const own = path.replace(/^\//, '')
  if (!own.split('/').every(isName)) {
    throw new ThemeError(
      `addFile() needs a file within the site, like "data/a.json", not "${path}".`,
    )
  }
  if (ENGINE_FOLDER.test(`/${own.toLowerCase()}/`)) {
    throw new ThemeError(`addFile() cannot write "${path}": api/ and assets/ belong to Parboil.`)
  }
  addAction(HOOK, () => ({ path: own, make }))
}

/** What a theme's functions.ts files asked for, in order. */
export function addedFiles(hooks: HookTable): AddedFile[] {
  return [...hooks.hooked(HOOK)].map(({ callback, added }) => ({
    ...Reflect.apply(callback, undefined, []),
    added,
  }))
}
