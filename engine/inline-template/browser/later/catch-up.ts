import { isVNode, patchProp, type VNode } from 'vue'

const ALLOW_MISMATCH = 'data-allow-mismatch'

/**
 * The app's state may have changed since the prerender. Hydration then mends text and attributes,
 * but leaves each class and style as it was.
 */
function catchUp(node: unknown): void {
  if (!isVNode(node)) return
  const { component, children, props, el } = node
  if (component) return catchUp(component.subTree)
  if (el instanceof Element && props) {
    if ('class' in props)
      patchProp(el, 'class', null, props.class, el instanceof SVGElement ? 'svg' : undefined)
    if ('style' in props) patchProp(el, 'style', el.getAttribute('style'), props.style)
  }
  if (Array.isArray(children)) children.forEach(catchUp)
}

/** Hydrates the prerendered elements of a late component, whose tree is `node`. */
export function takeOver(elements: Element[], hydrate: () => void, node: VNode): void {
  const marked = elements.filter((it) => !it.hasAttribute(ALLOW_MISMATCH))
  for (const element of marked) element.setAttribute(ALLOW_MISMATCH, '')
  const chosen = elements
    .flatMap((it) => [...it.querySelectorAll<HTMLInputElement>('[type=radio]:checked')])
    .filter((it) => !it.defaultChecked)
  hydrate()
  // v-model has just undone the reader's choice, which would blink until it is passed on.
  for (const radio of chosen) radio.checked = true
  for (const element of marked) element.removeAttribute(ALLOW_MISMATCH)
  catchUp(node)
}

export type TakeOver = typeof takeOver
