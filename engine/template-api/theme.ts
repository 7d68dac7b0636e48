import type { App, ComponentOptions } from 'vue'
import type { HookTable } from './hook-table.js'

export interface Part {
  /** For messages: `theme/header.ts`, or `parboil/theme/header.ts` for the parent's. */
  file: string
  /** The module's default export. */
  load(): unknown
}

/** A child theme and its parent, loaded and seen as one. */
export interface Theme {
  /** By path within theme/, without the ending. */
  parts: Map<string, Part>
  component(name: string): ComponentOptions | undefined
  /** What each providers/vue-app.ts does to the app. */
  appPlugins: ((app: App) => void)[]
  /** What functions.ts added, and then the page. */
  hooks: HookTable
  /** What its code sees as `Date`, `process` and the like. */
  globals: object
  /** The file and line in the theme at which a stack trace was taken. */
  locate(stack: string): { file: string; line: number } | undefined
}
