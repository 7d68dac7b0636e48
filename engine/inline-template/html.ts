import { compileNodes, type Fill } from './compiler/compile.js'
import { parseCallSite } from './compiler/parse.js'
import { Markup } from './markup.js'
import { checkRaw } from './mistakes/blocked.js'
import { checkCallSite } from './mistakes/call-site.js'
import { CALL_SITE, ThemeError } from './theme-error.js'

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
    const stack = `${CALL_SITE}\n${new Error().stack}`
    const nodes = parseCallSite(strings, stack)
    const check = checkCallSite(nodes, stack)
    const compiled = compileNodes(nodes, stack)
    fill = (values) => {
      check(values)
      return compiled(values)
    }
    callSites.set(strings, fill)
  }
  return new Markup(fill(values))
}

/** Trusts a string as balanced HTML. It is not escaped, and Vue never looks inside it. */
export function raw(trusted: string): Markup {
  const text = String(trusted ?? '')
  checkRaw(text)
  return new Markup(text)
}
