import { hyphenate } from '@vue/shared'
import * as Vue from 'vue'
import { renderToString } from 'vue/server-renderer'
import { type Components, createPageApp } from '../app.js'
import type { Content, Template } from '../markup.js'
import { type PageNode, ROOT_COMPONENT, type State } from '../page-data.js'
import { ThemeError } from '../theme-error.js'
import { createView, type InlineTemplate, type Render } from '../view.js'
import { checkScope } from './check-scope.js'
import { type FlatPage, STAND_IN } from './flatten.js'
import { type Scope, scopesOf } from './scopes.js'

export type FindComponent = (name: string) => Vue.ComponentOptions | undefined

/** What Vue makes of one shape of page. */
export interface Skeleton {
  /** HTML, with gaps for plain nodes and opaque texts. */
  pieces: (string | { node: number } | { text: number })[]
  /** The plain nodes that are in it. */
  shown: Set<number>
  /** The names of the components that the page needs, sorted. */
  components: string[]
}

const GAP = new RegExp(`${STAND_IN}([nt]\\d+)e`)

const renders = new WeakMap<Template, Render>()

function renderOf(template: Template): Render {
  const known = renders.get(template)
  if (known) return known
  const helpers = template.helpers.map((helper) => `${helper}: _${helper}`).join(', ')
  const compiled: Render = new Function(
    'Vue',
    `const { ${helpers} } = Vue; return ${template.code}`,
  )(Vue)
  const render: Render = (...args) => {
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
  renders.set(template, render)
  return render
}

/** Runs Vue's server renderer on a page's shape, and checks its markup against its components. */
export async function renderSkeleton(
  content: Content,
  { shape, templates }: FlatPage,
  state: State,
  findComponent: FindComponent,
): Promise<Skeleton> {
  const nodes: PageNode[] = JSON.parse(`[${shape.join()}]`)
  const scopes = scopesOf(content)
  const components: Components = {}
  for (const name of [ROOT_COMPONENT, ...templates.flatMap((it) => it.components.map(hyphenate))]) {
    const component = findComponent(name)
    if (component) components[name] = component
  }

  const shown = new Set<number>()
  const unchecked = new Set([...scopes.values()].flat())
  function check(scope: Scope | undefined, component: Vue.ComponentPublicInstance): void {
    if (scope && unchecked.delete(scope)) checkScope(scope, component, components)
  }
  const view = createView({
    nodes,
    templates: templates.map(renderOf),
    plain(index) {
      shown.add(index)
      return Vue.createStaticVNode(`<!--p:${index}-->${STAND_IN}n${index}e<!--/p-->`, 0)
    },
    onScope(index, component) {
      const candidates = scopes.get(index) ?? []
      const name = component.$options.name
      check(candidates.find((it) => it.component === name) ?? candidates[0], component)
    },
  })

  // The copy keeps what components do to the state from reaching the browser or another page.
  const newApp = (): Vue.App =>
    createPageApp({ nodes, fragments: [], ...structuredClone(state) }, view, components)
  const html = await render(newApp())
  for (const scope of unchecked) await checkHidden(scope, newApp(), components)

  const pieces = html.split(GAP).map((piece, at) => {
    if (at % 2 === 0) return piece
    return piece.startsWith('n')
      ? { node: Number(piece.slice(1)) }
      : { text: Number(piece.slice(1)) }
  })
  return { pieces, shown, components: Object.keys(components).sort() }
}

/** Vue's production build logs errors and goes on, which would publish a broken page. */
async function render(app: Vue.App): Promise<string> {
  const errors: unknown[] = []
  app.config.errorHandler = (error, component) => {
    if (!(error instanceof Error) || error instanceof ThemeError) return errors.push(error)
    const file = `components/${component?.$options.name ?? ROOT_COMPONENT}.ts`
    errors.push(new ThemeError(error.message, { stack: error.stack ?? '', line: 1, file }))
  }
  const html = await renderToString(app)
  if (errors.length > 0) throw errors[0]
  return html
}

const checkedHidden = new WeakSet<Template>()

/** Checks a component under a false `v-if`, by making one without props inside the root. */
async function checkHidden(scope: Scope, app: Vue.App, components: Components): Promise<void> {
  const component = app.component(scope.component)
  if (!component || [...scope.templates].every((it) => checkedHidden.has(it))) return
  let failed = false
  let mistake: unknown
  const inlineTemplate: InlineTemplate = (instance) => {
    try {
      // A component that cannot start without its props has not yet defined all its names.
      if (!failed) checkScope(scope, instance, components)
    } catch (error) {
      mistake = error
    }
    return Vue.h('div')
  }
  app._props = { inlineTemplate: () => Vue.h(component, { inlineTemplate }) }
  app.config.errorHandler = () => (failed = true)
  app.config.warnHandler = () => {}
  await renderToString(app)
  if (mistake) throw mistake
  for (const template of scope.templates) checkedHidden.add(template)
}
