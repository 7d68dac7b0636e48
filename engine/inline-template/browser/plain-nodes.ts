import { createStaticVNode, createVNode, defineComponent, Fragment, type VNode } from 'vue'
import type { PageNode } from '../page-data.js'

interface Plain {
  html: string
  /** How many DOM nodes it spans. */
  count: number
}

/** A component, because Vue cannot patch one static vnode with another: this never rerenders. */
const PlainHtml = defineComponent({
  props: { html: { type: String, required: true }, count: { type: Number, required: true } },
  setup: (props) => () => createVNode(Fragment, null, [createStaticVNode(props.html, props.count)]),
})

/**
 * Reads the plain HTML between `<!--p:N-->` and `<!--/p-->`, so that it can be shown again after a
 * `v-if`, and turns those marks into the ones that Vue expects around a fragment.
 */
export function adoptPlainNodes(wrapper: Element, nodes: PageNode[]): (index: number) => VNode {
  const found: Plain[] = []
  const walker = document.createTreeWalker(wrapper, NodeFilter.SHOW_COMMENT)
  // A template's content is inert: copies made for it load no picture.
  const inert = document.createElement('template').content.ownerDocument

  for (let start = walker.nextNode(); start instanceof Comment; start = walker.nextNode()) {
    const index = /^p:(\d+)$/.exec(start.data)?.[1]
    if (!index) continue
    // A static vnode must begin with an element or with text, whatever the HTML begins with.
    start.after('')
    start.data = '['
    const copy = inert.createElement('div')
    let node = start.nextSibling
    for (; node && !(node instanceof Comment && node.data === '/p'); node = node.nextSibling) {
      if (node instanceof Comment && /^[[\]]$/.test(node.data)) node.data = ''
      copy.append(inert.importNode(node, true))
    }
    if (node) {
      node.nodeValue = ']'
      walker.currentNode = node
    }
    found[Number(index)] = { html: copy.innerHTML, count: copy.childNodes.length }
  }
  return (index) =>
    createVNode(PlainHtml, { ...(found[index] ?? { html: nodes[index], count: 0 }) })
}
