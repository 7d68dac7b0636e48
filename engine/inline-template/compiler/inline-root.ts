import { type ElementNode, ElementTypes, NodeTypes } from '@vue/compiler-dom'
import { isHTMLTag, isSVGTag } from '@vue/shared'
import { attributeNode, elementNode, isBlank } from './nodes.js'
import { attribute } from './parse.js'

/** Elements that their parent or their children need, so that no other can take their place. */
const STRUCTURAL = /^(table|thead|tbody|tfoot|tr|td|th|ul|ol|li|dl|dt|dd|select|optgroup|svg)$/

/**
 * The root element of an inline template, with the component's name as a class. It is the host's
 * only child, as in Vue 2, or else the host itself around whatever it holds.
 */
export function inlineRoot(host: ElementNode, component: string): ElementNode {
  const [only, ...others] = host.children.filter((child) => !isBlank(child))
  const isRoot =
    only?.type === NodeTypes.ELEMENT &&
    others.length === 0 &&
    only.tagType === ElementTypes.ELEMENT &&
    (only.tag === host.tag || !STRUCTURAL.test(host.tag)) &&
    attribute(only, 'is') === undefined &&
    !only.props.some((prop) => prop.type === NodeTypes.DIRECTIVE && prop.name === 'for')
  const tag = isHTMLTag(host.tag) || isSVGTag(host.tag) ? host.tag : 'div'
  const root = isRoot ? only : elementNode(host, tag, ElementTypes.ELEMENT, [], host.children)

  const classes = attribute(root, 'class') ?? ''
  if (classes.split(/\s+/).includes(component)) return root
  const props = root.props.filter((prop) => prop.name !== 'class')
  return { ...root, props: [attributeNode('class', `${component} ${classes}`.trim()), ...props] }
}
