import { type Content, joinContent, Markup } from '../inline-template/markup.js'
import { ThemeError } from '../inline-template/theme-error.js'
import { type Context, context, maybeContext } from './context.js'
import { type Callback, HookTable } from './hook-table.js'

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
export function addAction(name: string, callback: Callback, priority = 10): void {
  table().add(name, checked(name, callback), priority)
}

/** Undoes `addAction`, given the same callback and priority. */
export function removeAction(name: string, callback: Callback, priority = 10): boolean {
  return table().remove(name, callback, priority)
}

/** What each callback of an action returned. Only markup is printed. */
export function runAction(name: string, ...args: unknown[]): Content[] {
  const printed: Content[] = []
  for (const callback of table().callbacks(name)) {
    const result: unknown = Reflect.apply(callback, undefined, args)
    if (result instanceof Promise) {
      throw new ThemeError(
        `A callback of "${name}" is async, which hooks cannot be. Remove "async".`,
      )
    }
    printed.push(...[result].flat().map((item) => Markup.contentOf(item) ?? ''))
  }
  return printed
}

/** Runs an action of your own, and returns the markup of its callbacks. */
export function doAction(name: string, ...args: unknown[]): Markup {
  return new Markup(joinContent(runAction(name, ...args)))
}

/** Lets `callback` change a value. It gets the value so far, and returns the new one. */
export function addFilter<Value>(
  name: string,
  callback: (value: Value, ...args: never[]) => Value,
  priority = 10,
): void {
  addAction(name, callback, priority)
}

/** Undoes `addFilter`, given the same callback and priority. */
export function removeFilter(name: string, callback: Callback, priority = 10): boolean {
  return removeAction(name, callback, priority)
}

/** Passes a value through the callbacks of a filter. */
export function applyFilters<Value>(name: string, value: Value, ...args: unknown[]): Value {
  let result = value
  for (const callback of table().callbacks(name)) {
    const next = Reflect.apply(callback, undefined, [result, ...args])
    if (next === undefined && result !== undefined) {
      throw new ThemeError(`A filter on "${name}" returned nothing. It must return the value.`)
    }
    result = next
  }
  return result
}
