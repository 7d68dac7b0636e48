import { compileNodes, type Fill } from './compiler/compile.js'
import { parseCallSite } from './compiler/parse.js'
import { Markup } from './markup.js'
import { ThemeError } from './theme-error.js'

const callSites = new WeakMap<readonly string[], Fill>()

/**
 * Markup, which may use Vue's directives and inline-template components. Only the fixed strings
 * are compiled. What goes in a `${}` hole is data: text is escaped, arrays are joined, and null,
 * undefined and booleans print nothing.
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): Markup {
  let fill = callSites.get(strings)
  if (!fill) {
    if (!Object.isFrozen(strings) || !Array.isArray(strings.raw)) {
      throw new ThemeError('html is a tag for a template literal: write html`...`, not html(...).')
    }
    const stack = new Error().stack ?? ''
    fill = compileNodes(parseCallSite(strings, stack), stack)
    callSites.set(strings, fill)
  }
  return new Markup(fill(values))
}

/** Trusts a string as balanced HTML. It is not escaped, and Vue never looks inside it. */
export function raw(trusted: string): Markup {
  return new Markup(String(trusted ?? ''))
}
