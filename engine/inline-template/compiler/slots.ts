import {
  type ElementNode,
  ElementTypes,
  NodeTypes,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import { BLOCKS } from './nesting.js'
import { isBlank } from './nodes.js'
import { SPACE_AFTER_HOLE, SPACE_BEFORE_HOLE } from './placeholders.js'

const BLOCK = new RegExp(`^(${BLOCKS}|li|dt|dd|tr|td|th|option|template)$`)

/** Whether a space beside this element shows nothing. */
export const isBlockTag = (tag: string): boolean => BLOCK.test(tag)

const hidesSpace = (node: TemplateChildNode | undefined): boolean =>
  !node || (node.type === NodeTypes.ELEMENT && isBlockTag(node.tag))

const isComponent = (node: TemplateChildNode | undefined): boolean =>
  node?.type === NodeTypes.ELEMENT && node.tagType === ElementTypes.COMPONENT

/**
 * Drops the white space that only lays out a slot's source, as Vue does, so that a component does
 * not count it as children. A space beside text or an inline element shows, and stays.
 */
export function withoutIndentation(element: ElementNode): ElementNode {
  const children = element.children.flatMap((node, at, all): TemplateChildNode[] => {
    if (node.type !== NodeTypes.TEXT) return [node]
    const [previous, next] = [all[at - 1], all[at + 1]]
    const [before, after] = [hidesSpace(previous), hidesSpace(next)]
    const dividesList = isComponent(previous) && isComponent(next) && node.loc.source.includes('\n')
    if (isBlank(node)) return before || after || dividesList ? [] : [node]
    let { content } = node
    if (before) content = content.replace(SPACE_BEFORE_HOLE, '')
    if (after) content = content.replace(SPACE_AFTER_HOLE, '')
    return [{ ...node, content }]
  })
  return { ...element, children }
}
