import { LRUCache } from 'lru-cache'
import type { Content } from '../inline-template/markup.js'
import { flatten } from '../inline-template/prerender/flatten.js'
import {
  fillOutline,
  type Outline,
  outlineKey,
  type Prerendered,
} from '../inline-template/prerender/outline.js'
import { prerender } from '../inline-template/prerender/prerender.js'
import { Reads } from '../inline-template/prerender/reads.js'
import type { ThemeError } from '../inline-template/theme-error.js'
import type { Context } from '../template-api/context.js'
import { seenIn } from '../template-api/dependencies.js'
import type { themeLoader } from './load-theme.js'
import { componentFinder } from './mistakes/find-component.js'

interface Known {
  outline: Outline
  /** What the components read of the environment and the clock, and a hash of its values. */
  dependencies: string[]
  seen: string
}

/** Prerenders pages, and shares an outline among those that give Vue the same to read. */
export class Prerenders {
  readonly #known = new LRUCache<string, Known>({ max: 300 })
  readonly #read = new Reads()
  readonly #loadTheme: ReturnType<typeof themeLoader>
  readonly #misnamed: Map<string, string>

  constructor(loadTheme: ReturnType<typeof themeLoader>, misnamed: Map<string, string>) {
    this.#loadTheme = loadTheme
    this.#misnamed = misnamed
  }

  async render(
    content: Content,
    { state, dependencies, warnTheme }: Context,
  ): Promise<Prerendered> {
    const page = flatten(content)
    let known = this.#known.get(outlineKey(page, state, this.#read))
    if (!known || known.seen !== seenIn(known.dependencies)) {
      let hasWarned = false
      const warn = (mistake: ThemeError): void => ((hasWarned = true), warnTheme(mistake))
      // As in the browser, components get a run of the theme that no part has touched.
      const used = new Set<string>()
      const theme = this.#loadTheme(used)
      const findComponent = componentFinder(theme, this.#misnamed, warn)
      const code = { findComponent, globals: theme.globals, plugins: theme.appPlugins }
      const outline = await prerender(page, state, code, this.#read, warn)
      known = { outline, dependencies: [...used], seen: seenIn([...used]) }
      // A warning names a line, and two places can have the same markup.
      if (!hasWarned) this.#known.set(outlineKey(page, state, this.#read), known)
    }
    for (const dependency of known.dependencies) dependencies?.add(dependency)
    return fillOutline(known.outline, page, state)
  }
}
