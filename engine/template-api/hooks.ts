import { type Content, joinContent, Markup } from '../inline-template/markup.js'
import { ThemeError } from '../inline-template/theme-error.js'
import { type Context, context, maybeContext } from './context.js'
import { type Callback, type Hooked, HookTable } from './hook-table.js'
import type { Actions, Filters } from './hook-types.js'
import { checkActionResult, checkFilterResult } from './mistakes/hook-results.js'

let loading: HookTable | undefined

/** Runs a theme's functions.ts files, and returns the hooks that they added. */
export function collectHooks(load: () => void): HookTable {
  const table = (loading = new HookTable())
  try {
    load()
  } finally {
    loading = undefined
  }
  return table
}

/** Whether a functions.ts is running its top level. */
export const isLoading = (): boolean => loading !== undefined

/** A hook added while a page is made lasts for that page alone. */
function table(): HookTable {
  const hooks = maybeContext()?.hooks ?? loading
  if (hooks) return hooks
  throw new ThemeError('Hooks belong in theme/functions.ts, or inside the function of a part.')
}

/** Runs `change` for this page or, at the top of functions.ts, at the start of every page. */
export function forThePage(change: (page: Context) => void): void {
  if (loading) loading.add('enqueue_scripts', () => change(context()), 10)
  else change(context())
}

function checked(name: string, callback: Callback): Callback {
  if (typeof callback === 'function') return callback
  throw new ThemeError(`The hook "${name}" takes a function, such as () => html\`...\`.`)
}

/** Runs `callback` at an action, lower priorities first. Markup that it returns is printed there. */
export function addAction<Name extends string>(
  name: Name,
  callback: Name extends keyof Actions ? Actions[Name] : Callback,
  priority = 10,
): void {
  table().add(name, checked(name, callback), priority)
}

/** Undoes `addAction`, given the same callback and priority. */
export function removeAction(name: string, callback: Callback, priority = 10): boolean {
  return table().remove(name, callback, priority)
}

function call({ callback, name, added }: Hooked, args: unknown[]): Content {
  const result: unknown = Reflect.apply(callback, undefined, args)
  checkActionResult(name, result, added)
  return joinContent([result].flat().map((item) => Markup.contentOf(item) ?? ''))
}

/**
 * Runs one of Parboil's actions. The result gives each callback's markup once the page is made, and
 * leaves out a hook like `wp_footer` if the theme has printed that itself.
 */
export function runAction(name: string): () => Content[] {
  const hooks = table()
  const isDue = (it: Hooked): boolean => it.name === name || !hooks.ranByTheme.has(it.name)
  const printed = new Map<Hooked, Content>()
  for (const it of hooks.hooked(name)) if (isDue(it)) printed.set(it, call(it, []))
  return () => [...printed].filter(([it]) => isDue(it)).map(([, content]) => content)
}

/** Runs an action of your own, and returns the markup of its callbacks. */
export function doAction(name: string, ...args: unknown[]): Markup {
  table().ranByTheme.add(name)
  return new Markup(joinContent(Array.from(table().hooked(name), (it) => call(it, args))))
}

/** Lets `callback` change a value. It gets the value so far, and returns the new one. */
export function addFilter<Value, Name extends string = string>(
  name: Name,
  callback: Name extends keyof Filters ? Filters[Name] : (value: Value, ...args: never[]) => Value,
  priority = 10,
): void {
  table().add(name, checked(name, callback), priority)
}

/** Undoes `addFilter`, given the same callback and priority. */
export function removeFilter(name: string, callback: Callback, priority = 10): boolean {
  return removeAction(name, callback, priority)
}

/** Passes a value through the callbacks of a filter. */
export function applyFilters<Value>(name: string, value: Value, ...args: unknown[]): Value {
  let result = value
  for (const { callback, added } of table().hooked(name)) {
    const next = Reflect.apply(callback, undefined, [result, ...args])
    checkFilterResult(name, result, next, added)
    result = next
  }
  return result
}
