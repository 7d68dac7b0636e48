import {
  type ComponentPublicInstance,
  createCommentVNode,
  createVNode,
  Fragment,
  type VNode,
} from 'vue'
import { LIST, type PageNode } from './page-data.js'

/** A compiled template: its scope, its cache for v-once, its slots' values and its page. */
export type Render = (scope: object, cache: unknown[], slots: unknown[], view: View) => VNode

/** What a component receives in place of a template of its own. */
export type InlineTemplate = (component: ComponentPublicInstance) => VNode

/** Renders the nodes of one page, in the same way at build time and in the browser. */
export interface View {
  child(scope: object, index: number): VNode
  inline(index: number): InlineTemplate
}

export interface ViewOptions {
  nodes: PageNode[]
  templates: Render[]
  /** Makes the opaque vnode of a plain HTML node. */
  plain(index: number): VNode
  /** State that stands in for the root app's, in content from another page. */
  own?: object
  onScope?(index: number, component: ComponentPublicInstance): void
}

export function createView({ nodes, templates, plain, own, onScope }: ViewOptions): View {
  const inlines: InlineTemplate[] = []
  const caches = new WeakMap<object, unknown[][]>()
  const scopes = new WeakMap<object, object>()

  /** A template sees its component's names first, then the root app's. */
  function scopeOf(component: ComponentPublicInstance): object {
    const owner = (name: string | symbol): object => {
      if (name in component) return component
      return own && Object.hasOwn(own, name) ? own : (component.$root ?? component)
    }
    const scope = new Proxy(
      {},
      {
        get: (_, name) => Reflect.get(owner(name), name),
        set: (_, name, value) => Reflect.set(owner(name), name, value),
      },
    )
    scopes.set(component, scope)
    caches.set(scope, [])
    return scope
  }

  const view: View = {
    child(scope, index) {
      const node = nodes[index]
      if (node === '') return createCommentVNode()
      if (!Array.isArray(node)) return plain(index)
      const [template, ...slots] = node
      const render = templates[template]
      if (template !== LIST && render) {
        return render(scope, ((caches.get(scope) ?? [])[index] ??= []), slots, view)
      }
      const children = slots.map((child) => view.child(scope, Number(child)))
      return createVNode(Fragment, null, children)
    },
    // The same function each time, or every render of a parent would render its children.
    inline: (index) =>
      (inlines[index] ??= (component) => {
        onScope?.(index, component)
        return view.child(scopes.get(component) ?? scopeOf(component), index)
      }),
  }
  return view
}
