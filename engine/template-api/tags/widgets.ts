import { WIDGETS_KEY } from '../../content/widgets.js'
import type { Problem } from '../../common/problems.js'
import { contentOf } from '../../inline-template/compiler/values.js'
import { html, raw } from '../../inline-template/html.js'
import { Markup } from '../../inline-template/markup.js'
import { ThemeError } from '../../inline-template/theme-error.js'
import { resolveLinks } from '../../site/links/links.js'
import type { Site } from '../../site/site.js'
import { context, maybeContext } from '../context.js'
import { recorder } from '../dependencies.js'
import type { HookTable } from '../hook-table.js'
import { addAction } from '../hooks.js'

const HOOK = 'parboil:sidebars'

// Every page's key has the widgets. These records tell a build what the theme did with them.
const recordUse = recorder<[area: string | null]>('widgets', () => null)
const use = (area: string | null): string => JSON.stringify(['widgets', area])

/** A theme that reads `widgets:` with `getOption` has given the key a meaning of its own. */
export function noteOption(name: string): void {
  if (name === WIDGETS_KEY) recordUse(context().dependencies, null)
}

/** Names a widget area that site.yml can fill. Call it at the top of functions.ts. */
export function registerSidebar(name: string): void {
  if (maybeContext() || typeof name !== 'string' || !name) {
    throw new ThemeError("Write registerSidebar('name') at the top of theme/functions.ts.")
  }
  addAction(HOOK, () => name)
}

export const sidebarsOf = (hooks: HookTable): string[] => [
  ...new Set([...hooks.callbacks(HOOK)].map((callback) => String(callback()))),
]

const plainWidget = (title: string, content: Markup): Markup =>
  html`<section class="widget">${title && html`<h2 class="widget-title">${title}</h2>`}${content}</section>`

/** The widgets of an area, or null if it has none. `render` can give each your own markup. */
export function dynamicSidebar(
  name: string,
  render: (title: string, content: Markup) => Markup = plainWidget,
): Markup | null {
  const { site, hooks, dependencies } = context()
  if (!sidebarsOf(hooks).includes(name)) {
    throw new ThemeError(
      `There is no widget area "${name}". Add registerSidebar('${name}') to theme/functions.ts.`,
    )
  }
  recordUse(dependencies, name)
  const { widgets = [] } = site.widgets.areas.find((area) => area.name === name) ?? {}
  if (widgets.length === 0 || dependencies?.has(use(null))) return null
  const made = widgets.map(({ title, html }) =>
    render(title, raw(resolveLinks(html, site.widgets, site.settings))),
  )
  return new Markup(contentOf(made))
}

/** The problems of `widgets:` that hold, once the dependencies of all the pages are known. */
export function widgetProblems({ widgets }: Site, found: Problem[], pages: string[][]): Problem[] {
  const isUsed = (area: string | null): boolean => {
    const wanted = use(area)
    return pages.some((page) => page.includes(wanted))
  }
  if (found.length + widgets.areas.length === 0 || isUsed(null)) return []
  const unshown = widgets.areas.filter((area) => area.widgets.length > 0 && !isUsed(area.name))
  return found.concat(
    unshown.map(({ name, line }) => ({
      level: 'warning',
      file: widgets.file,
      line,
      message: `No page shows the widget area "${name}". Add \${dynamicSidebar('${name}')} to a part of the theme.`,
    })),
  )
}
