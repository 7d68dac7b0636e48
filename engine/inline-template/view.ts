import {
  type ComponentPublicInstance,
  createCommentVNode,
  createTextVNode,
  createVNode,
  Fragment,
  type VNode,
} from 'vue'
import { isTrees, LIST, type PageNode, type Tree } from './page-data.js'

/** A compiled template: its scope, its cache for v-once, its holes' values and its page. */
export type Render = (
  scope: object,
  cache: unknown[],
  holes: unknown[],
  view: View,
) => VNode | string

/** What a component receives in place of a template of its own. */
export type InlineTemplate = (component: ComponentPublicInstance) => VNode

/** Renders the nodes of one page, in the same way at build time and in the browser. */
export interface View {
  child(scope: object, index: number): VNode
  /** The same nodes, with no fragment around them. */
  children(scope: object, index: number): VNode[]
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

function vnodeOf(tree: Tree): VNode {
  if (typeof tree === 'string') return createTextVNode(tree)
  const [tag, props, children] = tree
  const [only] = children
  const isText = children.length === 1 && typeof only === 'string'
  return createVNode(tag, { ...props }, isText ? only : only ? children.map(vnodeOf) : null)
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
      const [template, ...holes] = node
      const render = templates[template]
      if (!render) return createVNode(Fragment, null, view.children(scope, index))
      const result = render(scope, ((caches.get(scope) ?? [])[index] ??= []), holes, view)
      return typeof result === 'string' ? createVNode(Fragment, null, [vnodeOf(result)]) : result
    },
    children(scope, index) {
      const node = nodes[index]
      if (node === '') return []
      if (isTrees(node)) {
        const [, ...trees] = node
        return trees.map(vnodeOf)
      }
      if (!Array.isArray(node) || node[0] !== LIST) return [view.child(scope, index)]
      return node.slice(1).flatMap((child) => view.children(scope, Number(child)))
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
