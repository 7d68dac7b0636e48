import type { State } from '../inline-template/page-data.js'
import { ThemeError } from '../inline-template/theme-error.js'
import type { Route } from '../site/addresses/routes.js'
import type { SitePost } from '../site/post.js'
import type { Site } from '../site/site.js'
import type { Queue } from './document/queue.js'
import type { HookTable } from './hook-table.js'
import type { Theme } from './theme.js'

export interface Lookup {
  /** How many parts deep it was made. */
  depth: number
  candidates: string[]
  /** The candidate that won, and its file. */
  name: string
  file: string
}

/** All the state of one page while its parts run. Nothing of it outlives the page. */
export interface Context {
  site: Site
  theme: Theme
  route: Route
  isDev?: boolean
  /** The current post of the Loop. */
  post: SitePost | undefined
  hooks: HookTable
  /** The parts that are running, outermost first. */
  running: string[]
  /** What the page has read. See dependencies.ts. */
  dependencies?: Set<string>
  /** Each look-up of a template or part, for `dev` to show. */
  trace: Lookup[]
  scripts: Queue
  styles: Queue
  /** What parts added with `addToHead`. */
  head: string[]
  /** From `addWebApp`. A manifest that the theme links to itself replaces it. */
  manifestLink?: string
  /** Publishes a file from theme/ under a hashed name, and returns its address. */
  themeFile(path: string): string | undefined
  state: State
  /** Warns of something in the theme, at its own line. */
  warnTheme(mistake: ThemeError): void
  /** By default the warning is for the current post's file. */
  warn(message: string, place?: { file: string; line?: number }): void
}

let current: Context | undefined

/** Parts are synchronous, so one variable serves however many pages are under way. */
export function withContext<T>(context: Context | undefined, run: () => T): T {
  const outer = current
  current = context
  try {
    return run()
  } finally {
    current = outer
  }
}

export const maybeContext = (): Context | undefined => current

export function context(): Context {
  if (current) return current
  throw new ThemeError(
    'A template tag was called while no page was being made. Call it inside a part or a hook, ' +
      'and pass what a component needs as a prop.',
  )
}

export function currentPost(): SitePost {
  const { post } = context()
  if (post) return post
  throw new ThemeError(
    'There is no current post on this page. Call this inside theLoop(() => ...).',
  )
}
