import type { Content } from './markup.js'
import type { ThemeError } from './theme-error.js'

interface PageHooks {
  /** Warns of something in the current post. */
  warn(message: string): void
  /** Warns of something in the theme. */
  warnTheme(mistake: ThemeError): void
  /** What goes at the start of `<main>`. */
  main(): Content
}

/** What `html` needs from the page that is being rendered. template-api/run-page.ts fills these in. */
export const pageHooks: PageHooks = {
  warn: (message) => process.emitWarning(message),
  warnTheme: ({ message }) => process.emitWarning(message),
  main: () => '',
}
