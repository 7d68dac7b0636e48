import { forgetStrings } from '../../inline-template/mistakes/stringified.js'
import type { ThemeError } from '../../inline-template/theme-error.js'
import { type Context, maybeContext } from '../context.js'
import { forThePage, isLoading } from '../hooks.js'

/** The top level of a part runs without a context, and its mistakes are still this page's. */
let making: Context | undefined
let said = new Set<string>()

export function withWarnings<T>(page: Context, run: () => T): T {
  making = page
  said = new Set()
  forgetStrings()
  try {
    return run()
  } finally {
    making = undefined
  }
}

/**
 * Warns once on a page, however many cards of a list have the mistake. One at the top of
 * functions.ts waits for the page.
 */
export function warnTheme(mistake: ThemeError): void {
  if (isLoading()) return forThePage(() => warnTheme(mistake))
  const page = maybeContext() ?? making
  const key = JSON.stringify([mistake.message, mistake.origin])
  if (page !== making || !said.has(key)) page?.warnTheme(mistake)
  if (page === making) said.add(key)
}
