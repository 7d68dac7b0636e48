import { ThemeError } from '../inline-template/theme-error.js'
import type { AddedPage } from '../site/addresses/added-pages.js'
import { isEnginePath } from '../site/addresses/reserved.js'
import { fileOf } from '../site/addresses/urls.js'
import { addedFiles } from './add-file.js'
import { maybeContext } from './context.js'
import { dependency } from './dependencies.js'
import type { HookTable } from './hook-table.js'
import { addAction } from './hooks.js'

const HOOK = 'parboil:pages'
const EXAMPLE = "addPage('/pantry/', { title: 'Pantry', template: 'pantry' })"

const readPage = dependency(
  'added page',
  ({ routes }, path: string) => routes.get(path)?.subject.kind === 'added',
)

/**
 * Gives the site a page that has no post, made by `template`, unless the site has something of its
 * own at `path` or its `setting` is false in site.yml. Call it at the top of functions.ts.
 */
export function addPage(path: string, options: Omit<AddedPage, 'path'>): void {
  if (maybeContext()) throw new ThemeError('addPage() belongs at the top of theme/functions.ts.')
  const { title, template, setting } = options ?? {}
  if (typeof title !== 'string' || typeof template !== 'string') {
    throw new ThemeError(`addPage() needs a title and a template, like ${EXAMPLE}.`)
  }
  if (typeof path !== 'string' || !/^\/(?:[\p{L}\p{M}\p{N}_-]+\/)+$/u.test(path)) {
    throw new ThemeError(`addPage() needs a path that starts and ends with /, like ${EXAMPLE}.`)
  }
  if (isEnginePath(path.toLowerCase())) {
    throw new ThemeError(`addPage() cannot make ${path}, which belongs to Parboil.`)
  }
  const page: AddedPage = { path, title, template, setting }
  addAction(HOOK, () => page)
}

/** Whether the page at `path` is one of `addPage`: neither turned off, nor replaced by the site. */
export function hasAddedPage(path: string): boolean {
  return readPage(path)
}

/** What a theme's functions.ts files asked for, the child's first. `addFile` comes before it. */
export function addedPages(hooks: HookTable): AddedPage[] {
  const files = addedFiles(hooks).map(({ path }) => path)
  return [...hooks.callbacks(HOOK)]
    .map((callback): AddedPage => Reflect.apply(callback, undefined, []))
    .filter(({ path }) => !files.includes(fileOf(path)))
}
