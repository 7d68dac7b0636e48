import type { State } from '../inline-template/prerender.js'
import { ThemeError } from '../inline-template/theme-error.js'
import type { SitePost } from '../site/post.js'
import type { Route } from '../site/routes.js'
import type { Site } from '../site/site.js'
import type { HookTable } from './hook-table.js'
import type { Theme } from './theme.js'

/** All the state of one page while its parts run. Nothing of it outlives the page. */
export interface Context {
  site: Site
  theme: Theme
  route: Route
  /** The current post of the Loop. */
  post: SitePost | undefined
  hooks: HookTable
  /** The parts that are running, outermost first, and all that have run. */
  running: string[]
  used: Set<string>
  styles: Map<string, string>
  state: State
  warn(message: string): void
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
