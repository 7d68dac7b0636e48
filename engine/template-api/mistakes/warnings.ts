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

/** Runs `check` on the page that is being made or, at the top of functions.ts, on the next. */
export function onPage(check: (page: Context) => void): void {
  const page = maybeContext() ?? making
  if (isLoading()) forThePage(check)
  else if (page) check(page)
}

/** Warns once on a page, however many cards of a list have the mistake. */
export function warnTheme(mistake: ThemeError): void {
  onPage((page) => {
    const key = JSON.stringify([mistake.message, mistake.origin])
    if (page !== making || !said.has(key)) page.warnTheme(mistake)
    if (page === making) said.add(key)
  })
}
