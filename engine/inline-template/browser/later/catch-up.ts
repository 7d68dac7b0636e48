import { isVNode, patchProp } from 'vue'

/**
 * The app's state may have changed since the prerender. Hydration then mends text and attributes,
 * but leaves each class and style as it was.
 */
export function catchUp(node: unknown): void {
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
