import { hyphenate } from '@vue/shared'
import * as Vue from 'vue'
import { renderToString } from 'vue/server-renderer'
import { memoizeWeakly } from '../../common/memoize.js'
import { type AppPlugin, type Components, createPageApp } from '../app.js'
import type { Template } from '../markup.js'
import { componentError, fileOf, startError } from '../mistakes/component-file.js'
import { checkProps } from '../mistakes/props.js'
import { ignoredMarkup, refuseOwnTemplate } from '../mistakes/template-option.js'
import { unknownInVueFile } from '../mistakes/vue-file-uses.js'
import { ROOT_COMPONENT, type State } from '../page-data.js'
import { ThemeError } from '../theme-error.js'
import { createView, type Render } from '../view.js'
import { checkHidden, checkScope } from './check-scope.js'
import type { FlatPage } from './flatten.js'
import { needsOf } from './needs.js'
import { nodesWithGaps, type Outline, piecesOf } from './outline.js'
import { type FindComponent, PageRegistry } from './registry.js'
import type { Reads } from './reads.js'

/** The side of a theme that also runs in the browser. */
export interface AppCode {
  findComponent: FindComponent
  /** What markup sees as `Date` and the like. */
  globals: object
  plugins: AppPlugin[]
}

/** The globals that Vue lets an expression use, and that can differ from one run to the next. */
const GLOBALS = '{ Date = globalThis.Date, Math = globalThis.Math, Intl = globalThis.Intl }'

const HELPERS = { ...Vue }

const factoryOf = memoizeWeakly((template: Template) => {
  const helpers = template.helpers.map((helper) => `${helper}: _${helper}`).join(', ')
  return new Function(`{ ${helpers} }`, GLOBALS, `return ${template.code}`)
})

function renderOf(template: Template, globals: object, read: Reads): Render {
  const resolveComponent = (tag: string): unknown => {
    const [name, found] = [hyphenate(tag), Vue.resolveComponent(tag)]
    const isGivenHoles = template.holes.some((it) => it.kind === 'prop' && it.component === name)
    return isGivenHoles ? read.watch(name, found) : found
  }
  const compiled: Render = factoryOf(template)({ __proto__: HELPERS, resolveComponent }, globals)
  return (scope, cache, holes, view) => {
    try {
      return compiled(scope, cache, read.watchHoles(template, holes), view)
    } catch (error) {
      // Code that the markup called has a stack of its own, which says more.
      const isOwn = error instanceof Error && /^\s+at eval /.test(error.stack?.split('\n')[1] ?? '')
      throw isOwn
        ? new ThemeError(`${error.message}, in this markup's Vue syntax.`, template.origin)
        : error
    }
  }
}

/** Vue's production build logs errors and goes on, which would publish a broken page. */
async function render(app: Vue.App, components: Components): Promise<string> {
  const errors: unknown[] = []
  app.config.errorHandler = (error, component) => {
    const name = component?.$options.name ?? ROOT_COMPONENT
    errors.push(componentError(error, fileOf(components, name)))
  }
  const html = await renderToString(app).catch((error: unknown) => {
    throw startError(error, components)
  })
  if (errors.length > 0) throw errors[0]
  return html
}

/**
 * Renders the outline of #site-wrapper, and checks the markup against its components. Each prop
 * and hole that this depended on goes into `read`.
 */
export async function prerender(
  page: FlatPage,
  state: State,
  { findComponent, globals, plugins }: AppCode,
  read: Reads,
  warn: (mistake: ThemeError) => void,
): Promise<Outline> {
  const { content, fragments, templates, scopes } = page
  const registry = new PageRegistry(templates, findComponent, read)
  const { components } = registry
  checkProps(content, components, read, warn)

  const nodes = nodesWithGaps(page)
  const newApp = (): Vue.App =>
    createPageApp({ nodes, fragments, ...structuredClone(state) }, view, registry, plugins)
  const unchecked = new Set([...scopes.values()].flat())
  const view = createView({
    nodes,
    templates: templates.map((template) => renderOf(template, globals, read)),
    plain: (index) => Vue.createStaticVNode(`<!--p:${index}-->${nodes[index]}<!--/p-->`, 0),
    onScope(index, component) {
      const candidates = scopes.get(index) ?? []
      const scope =
        candidates.find((it) => it.component === component.$options.name) ?? candidates[0]
      if (scope && unchecked.delete(scope)) checkScope(scope, component, components)
    },
  })
  const rendered: Vue.ComponentPublicInstance[] = []
  const app = registry.findOnDemand(newApp()).mixin({
    beforeCreate() {
      refuseOwnTemplate(this, components)
      rendered.push(this)
    },
  })
  const html = await render(app, components)
  const mistakes = rendered.flatMap((it) => [
    ...unknownInVueFile(it),
    ...ignoredMarkup(it, components),
  ])
  for (const mistake of [...registry.warnings(), ...mistakes]) warn(mistake)
  for (const scope of unchecked) await checkHidden(scope, newApp, components)

  const needs = needsOf(content, templates, Object.keys(components).sort(), registry.chosen)
  return { ...needs, pieces: piecesOf(html) }
}
