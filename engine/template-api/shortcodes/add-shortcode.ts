import type { Markup } from '../../inline-template/markup.js'
import { ThemeError } from '../../inline-template/theme-error.js'
import { maybeContext } from '../context.js'
import type { HookTable } from '../hook-table.js'
import { addAction } from '../hooks.js'

/** A published file. A picture of the site's own has its sizes too. */
interface NamedFile {
  url: string
  srcset?: string
  width?: number
  height?: number
}

/** Makes the markup of one `[name]`. Attributes without a name are `0`, `1` and so on. */
export type Shortcode = (
  attributes: Record<string, string | undefined>,
  content: Markup | null,
  tools: {
    /** Warns the author, at the shortcode's line. Return it to leave the shortcode as typed. */
    warn(message: string): null
    /** The file that an attribute's value names, or a folder's pictures. It warns if there is none. */
    files(value: string): NamedFile[]
  },
) => Markup | string | number | false | null

export interface AddedShortcode {
  render: Shortcode
  bare: string
}

const HOOK = 'parboil:shortcodes'

/**
 * Lets Markdown hold `[name a="b"]` and `[name]…[/name]`. Call it at the top of functions.ts. A
 * child theme's comes before its parent's, and null switches one off. `bare` is the
 * attribute `0` of a tag that has no content and no attribute without a name.
 */
export function addShortcode(name: string, render: Shortcode | null, { bare = '' } = {}): void {
  if (maybeContext())
    throw new ThemeError('addShortcode() belongs at the top of theme/functions.ts.')
  if (typeof name !== 'string' || (typeof render !== 'function' && render !== null)) {
    throw new ThemeError(
      "addShortcode() takes a name and a function, like addShortcode('tip', (attributes, content) => html`<mark>${content}</mark>`).",
    )
  }
  // [x] ticks an item of a task list.
  if (!/^(?!x$)[a-z][\w-]*$/i.test(name)) {
    throw new ThemeError(
      `A shortcode cannot be called "${name}". Start with a letter, use only a to z, digits, - and _, and not x alone.`,
    )
  }
  addAction(HOOK, () => [name, render && { render, bare: String(bare) }])
}

/** By name. A child's functions.ts runs first, so the first of a name counts. */
export function shortcodesOf(hooks: HookTable): Map<string, AddedShortcode> {
  const added: [string, AddedShortcode | null][] = [...hooks.callbacks(HOOK)].map((callback) =>
    Reflect.apply(callback, undefined, []),
  )
  return new Map([...new Map(added.reverse())].flatMap(([name, it]) => (it ? [[name, it]] : [])))
}
