import { Markup } from '../inline-template/markup.js'
import { ThemeError } from '../inline-template/theme-error.js'
import { contentOf } from '../inline-template/values.js'
import { maybeContext } from './context.js'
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

/** Runs `callback` at an action, lower priorities first. Markup that it returns is printed there. */
export function addAction(name: string, callback: Callback, priority = 10): void {
  table().add(name, callback, priority)
}

/** Runs an action, and returns the markup of its callbacks. */
export function doAction(name: string, ...args: unknown[]): Markup {
  const printed: unknown[] = []
  for (const callback of table().callbacks(name)) {
    printed.push(Reflect.apply(callback, undefined, args))
  }
  return new Markup(contentOf(printed))
}
