import * as Vue from 'vue'
import { renderToString } from 'vue/server-renderer'
import { memoizeWeakly } from '../../common/memoize.js'
import { type AppPlugin, type Components, createPageApp } from '../app.js'
import type { Content, Template } from '../markup.js'
import { componentError, fileOf, startError } from '../mistakes/component-file.js'
import { checkProps } from '../mistakes/props.js'
import { refuseOwnTemplate } from '../mistakes/template-option.js'
import { unknownInVueFile } from '../mistakes/vue-file-uses.js'
import { type PageNode, ROOT_COMPONENT, type State } from '../page-data.js'
import { ThemeError } from '../theme-error.js'
import { createView, type Render } from '../view.js'
import { checkHidden, checkScope } from './check-scope.js'
import { flatten } from './flatten.js'
import { needsOf, type PageNeeds } from './needs.js'
import { type FindComponent, PageRegistry } from './registry.js'

export interface Prerendered extends PageNeeds {
  html: string
  /** The page's `PageData`. */
  json: string
}

/** The globals that Vue lets an expression use, and that can differ from one run to the next. */
const GLOBALS = '{ Date = globalThis.Date, Math = globalThis.Math, Intl = globalThis.Intl }'

const factoryOf = memoizeWeakly((template: Template) => {
  const helpers = template.helpers.map((helper) => `${helper}: _${helper}`).join(', ')
  return new Function(`{ ${helpers} }`, GLOBALS, `return ${template.code}`)
})

function renderOf(template: Template, globals: object): Render {
  const compiled: Render = factoryOf(template)(Vue, globals)
  return (...args) => {
    try {
      return compiled(...args)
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
 * Renders the content of #site-wrapper, and the data with which the browser takes it over. It also
 * checks the markup against its components.
 */
export async function prerender(
  content: Content,
  state: State,
  findComponent: FindComponent,
  globals: object = {},
  warn: (mistake: ThemeError) => void = () => {},
  plugins: AppPlugin[] = [],
): Promise<Prerendered> {
  const { nodes, fragments, templates, scopes } = flatten(content)
  const registry = new PageRegistry(templates, findComponent)
  const { components } = registry
  checkProps(content, components, warn)

  // Components get copies, so that what they do to props and state does not reach the browser.
  const copies = nodes.map((node): PageNode =>
    typeof node === 'string' ? node : JSON.parse(node.json),
  )
  const newApp = (): Vue.App =>
    createPageApp({ nodes: copies, fragments, ...structuredClone(state) }, view, registry, plugins)
  const shown = new Set<number>()
  const unchecked = new Set([...scopes.values()].flat())
  const view = createView({
    nodes: copies,
    templates: templates.map((template) => renderOf(template, globals)),
    plain(index) {
      shown.add(index)
      return Vue.createStaticVNode(`<!--p:${index}-->${nodes[index]}<!--/p-->`, 0)
    },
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
  for (const mistake of [...registry.warnings(), ...rendered.flatMap(unknownInVueFile)])
    warn(mistake)
  for (const scope of unchecked) await checkHidden(scope, newApp, components)

  const sent = nodes.map((node, index) =>
    typeof node !== 'string' ? node.json : shown.has(index) ? 0 : JSON.stringify(node),
  )
  const json = `{"nodes":[${sent.join()}],${JSON.stringify({ fragments, ...state }).slice(1)}`
  return {
    html,
    json,
    ...needsOf(content, templates, Object.keys(components).sort(), registry.chosen),
  }
}
