import type { Content } from './markup.js'

/** What `html` needs from the page that is being rendered. template-api/run-page.ts fills these in. */
export const pageHooks = {
  warn(message: string): void {
    process.emitWarning(message)
  },
  /** What goes at the start of `<main>`. */
  main: (): Content => '',
}
