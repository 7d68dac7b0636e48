import type { AddedPage } from '../addresses/added-pages.js'

/** What plugins read of the world while a file was parsed, and a hash of what they saw. */
export interface PluginReads {
  dependencies: string[]
  seen: string
}

/** What a theme adds to the reading of a site: shortcodes, Markdown plugins, widget areas, pages. */
export interface Syntax {
  /** Markdown parses the same while this, and what the plugins read, stay the same. */
  key: string
  /** Null if the theme is not known. */
  theme: { shortcodes: ReadonlyMap<string, string>; sidebars: string[]; pages: AddedPage[] } | null
  /** Runs `read` with the theme's parser. If a plugin throws, `onFailure` gives the value. */
  apply<T>(read: () => T, onFailure: (message: string) => T): { value: T; reads?: PluginReads }
  isCurrent(reads: PluginReads): boolean
}

export const PLAIN_SYNTAX: Syntax = {
  key: '',
  theme: null,
  apply: (read) => ({ value: read() }),
  isCurrent: () => false,
}
