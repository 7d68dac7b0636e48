import {
  type App,
  type ComponentOptions,
  type ComponentPublicInstance,
  createSSRApp,
  reactive,
} from 'vue'
import { plural } from '../settings/languages/fill.js'
import { merge, mergeData } from './merge.js'
import { type Data, type PageData, ROOT_COMPONENT } from './page-data.js'
import { type Registry, registryKey } from './registered.js'
import type { InlineTemplate, View } from './view.js'

export type Components = Record<string, ComponentOptions>

export interface PageComponents {
  components: Components
  /** Makes those whose code is not here yet. */
  later?: () => Registry
}

/** The default export of a theme's providers/vue-app.ts. */
export type AppPlugin = (app: App) => unknown

type Host = ComponentPublicInstance & { inlineTemplate?: InlineTemplate }

const TAKES_TEMPLATE = { props: ['inlineTemplate'] }
const wrapped = new WeakMap<ComponentOptions, ComponentOptions>()

/** The component, rendering the inline template that it is given in place of its own. */
function withInlineTemplate(name: string, options: ComponentOptions): ComponentOptions {
  let component = wrapped.get(options)
  if (!component) {
    component = {
      name,
      ...options,
      mixins: [TAKES_TEMPLATE, ...(options.mixins ?? [])],
      render(this: Host, ...args: unknown[]) {
        if (this.inlineTemplate) return this.inlineTemplate(this)
        if (options.render) return options.render.apply(this, args)
        throw new Error(`${name} has no markup. Write <div is="${name}" inline-template>...</div>.`)
      },
    }
    wrapped.set(options, component)
  }
  return component
}

/** Lays a page's `vueData` over the root's own state, whether from `setup()` or from `data()`. */
function withData(root: ComponentOptions, pageData: Data): ComponentOptions {
  return {
    ...root,
    data(this: ComponentPublicInstance) {
      const rest = Object.entries(pageData).filter(([name, value]) => {
        if (!(name in this)) return true
        Reflect.set(this, name, merge(Reflect.get(this, name), value))
        return false
      })
      const own: Data = root.data ? Reflect.apply(root.data, this, [this]) : {}
      return mergeData(own, Object.fromEntries(rest))
    },
  }
}

export function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value) Object.values(value).forEach(deepFreeze)
  return Object.freeze(value)
}

export function registryOf({ components, later }: PageComponents): Registry {
  const own = Object.entries(components).map(
    ([name, it]) => [name, withInlineTemplate(name, it)] as const,
  )
  const all = [...Object.entries(later?.() ?? {}), ...own]
  return Object.fromEntries(all.map(([name, it]) => [registryKey(name), it]))
}

/** The one Vue app of a page. */
export function createPageApp(
  page: PageData,
  view: View,
  code: PageComponents,
  plugins: AppPlugin[],
): App {
  const root = withInlineTemplate(ROOT_COMPONENT, code.components[ROOT_COMPONENT] ?? {})
  const inlineTemplate = view.inline(page.nodes.length - 1)
  const app = createSSRApp(withData(root, page.data ?? {}), { inlineTemplate })
  app.config.globalProperties.$store = reactive(page.store ?? {})
  app.config.globalProperties.$globals = deepFreeze(page.globals ?? {})
  app.config.globalProperties.plural = plural
  for (const [name, component] of Object.entries(registryOf(code))) app.component(name, component)
  for (const plugin of plugins) plugin(app)
  return app
}
