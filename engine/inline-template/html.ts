import { compileNodes, type Fill } from './compiler/compile.js'
import { parseCallSite } from './compiler/parse.js'
import { refusedUrls } from './compiler/values.js'
import { Markup } from './markup.js'
import { ThemeError } from './theme-error.js'

interface CallSite {
  fill: Fill
  /** Whether the same values always give the same markup. `<main>` runs a hook. */
  isPure: boolean
  last?: { values: unknown[]; markup: Markup }
}

const callSites = new WeakMap<readonly string[], CallSite>()

/** Arrays and objects can change between two calls. */
const isFixed = (value: unknown): boolean =>
  typeof value !== 'object' || value === null || value instanceof Markup

/**
 * Markup, which may use Vue's directives and inline-template components. Only the fixed strings
 * are compiled. What goes in a `${}` hole is data: text is escaped, arrays are joined, and null,
 * undefined and booleans print nothing.
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): Markup {
  let site = callSites.get(strings)
  if (!site) {
    if (!Object.isFrozen(strings) || !Array.isArray(strings.raw)) {
      throw new ThemeError('html is a tag for a template literal: write html`...`, not html(...).')
    }
    const stack = new Error().stack ?? ''
    const fill = compileNodes(parseCallSite(strings, stack), stack)
    callSites.set(strings, (site = { fill, isPure: !strings.some((it) => it.includes('<main')) }))
  }
  // Much of a theme is the same on every page, and on every card.
  const { last } = site
  if (last?.values.every((value, at) => value === values[at])) return last.markup
  const warnings = refusedUrls()
  const markup = new Markup(site.fill(values))
  if (site.isPure && warnings === refusedUrls() && values.every(isFixed))
    site.last = { values, markup }
  return markup
}

/** Trusts a string as balanced HTML. It is not escaped, and Vue never looks inside it. */
export function raw(trusted: string): Markup {
  return new Markup(String(trusted ?? ''))
}
