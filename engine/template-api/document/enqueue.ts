import { here, type Origin, ThemeError } from '../../inline-template/theme-error.js'
import { type Context, context, maybeContext } from '../context.js'
import { forThePage } from '../hooks.js'

/** A path in theme/, which gets a hashed address; a `/path` in static/; or a full address. */
type Source = string | null | false
type Kind = 'scripts' | 'styles'

interface ScriptOptions {
  /** Load it at the end of the body, and not in the head. */
  inFooter?: boolean
}

function addressOf(page: Context, source: string, origin?: Origin): string {
  if (/^(https?:)?\/\//i.test(source)) return source
  if (source.startsWith('/')) return page.site.settings.basePath + source.slice(1)
  const url = page.themeFile(source)
  if (url) return url
  throw new ThemeError(
    `There is no file theme/${source}. Give its path from inside theme/.`,
    origin,
  )
}

function register(
  kind: Kind,
  handle: string,
  source: Source,
  deps: string[],
  inFooter = false,
): void {
  // Where the theme called is taken only when there is something that can go wrong later.
  const origin = deps.length > 0 || !maybeContext() ? here() : undefined
  forThePage((page) => {
    const url = source ? addressOf(page, source, origin) : null
    page[kind].register({ handle, url, deps, inFooter }, origin)
  })
}

function enqueue(
  kind: Kind,
  handle: string,
  source: Source | undefined,
  deps: string[],
  inFooter?: boolean,
): void {
  if (source) register(kind, handle, source, deps, inFooter)
  const origin = source ? undefined : here()
  forThePage((page) => page[kind].enqueue(handle, origin))
}

/** Adds a script to the page, after the handles in `deps`. A registered one needs only its handle. */
export function enqueueScript(
  handle: string,
  source?: Source,
  deps: string[] = [],
  options: ScriptOptions = {},
): void {
  enqueue('scripts', handle, source, deps, options.inFooter)
}

/** Adds a stylesheet to the page, after the handles in `deps`. */
export function enqueueStyle(handle: string, source?: Source, deps: string[] = []): void {
  enqueue('styles', handle, source, deps)
}

/** Names a script, which loads only if it is enqueued or something depends on it. */
export function registerScript(
  handle: string,
  source: Source,
  deps: string[] = [],
  options: ScriptOptions = {},
): void {
  register('scripts', handle, source, deps, options.inFooter)
}

/** Names a stylesheet, which loads only if it is enqueued or something depends on it. */
export function registerStyle(handle: string, source: Source, deps: string[] = []): void {
  register('styles', handle, source, deps)
}

/** Takes a script off the page, unless another depends on it. */
export function dequeueScript(handle: string): void {
  forThePage((page) => page.scripts.dequeue(handle))
}

/** Takes a stylesheet off the page, unless another depends on it. */
export function dequeueStyle(handle: string): void {
  forThePage((page) => page.styles.dequeue(handle))
}

/** Forgets a script, so that its handle can be given to another. */
export function deregisterScript(handle: string): void {
  forThePage((page) => page.scripts.deregister(handle))
}

/** Forgets a stylesheet, so that its handle can be given to another. */
export function deregisterStyle(handle: string): void {
  forThePage((page) => page.styles.deregister(handle))
}

/** The hashed address of a file in theme/, such as a picture. A site's own file comes first. */
export function getThemeFileUri(path: string): string {
  if (typeof path !== 'string') {
    throw new ThemeError("Files get hashed names, so ask for each: getThemeFileUri('logo.svg').")
  }
  return addressOf(context(), path.replace(/^\/+/, ''))
}
