import type { FeedbackStore } from '../feedback/store.js'

type Awaitable<T> = T | Promise<T>

/** Where a site's Markdown comes from. Paths are as if in content/: `recipes/soup.md`. */
export interface ContentSource {
  list(): Awaitable<string[]>
  read(path: string): Awaitable<string | Uint8Array>
}

/** Makes a replacement. It is given the default, so that it can add to it. */
export type Provider<T> = (site: { siteDir: string; builtIn: T }) => Awaitable<T>

/** The default export of a site's `providers/content.ts`. */
export type ContentProvider = Provider<ContentSource>

/** The default export of a site's `providers/feedback.ts`. */
export type FeedbackProvider = Provider<FeedbackStore>
