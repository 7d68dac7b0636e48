import { type ElementNode, ElementTypes, type NodeTransform, NodeTypes } from '@vue/compiler-dom'
import { hyphenate } from '@vue/shared'
import type { Template } from '../markup.js'
import { LATE_COMPONENT } from '../page-data.js'
import { type Origin, ThemeError } from '../theme-error.js'
import { attributeNode } from './nodes.js'
import { attribute } from './parse.js'

export const MOMENTS = ['idle', 'visible', 'interaction']

/** Any other directive would reach the component's root element before it is hydrated. */
const ALLOWED = new Set('bind on model slot if else-if else for once memo'.split(' '))

export const isLate = (node: ElementNode): boolean =>
  MOMENTS.includes(attribute(node, 'hydrate') ?? '')

/** Puts a stand-in in the place of each component with `hydrate`, and adds it to `late`. */
export const standInForLate =
  (late: NonNullable<Template['late']>, { stack }: Origin): NodeTransform =>
  (node) => {
    if (node.type !== NodeTypes.ELEMENT || node.tagType !== ElementTypes.COMPONENT || !isLate(node))
      return
    const refused = node.props.find(
      (it) => it.type === NodeTypes.DIRECTIVE && !ALLOWED.has(it.name),
    )
    if (refused) {
      throw new ThemeError(
        `v-${refused.name} cannot stand beside hydrate. Put it on an element around this one.`,
        { stack, line: node.loc.start.line },
      )
    }
    const name = hyphenate(node.tag)
    const when = attribute(node, 'hydrate') ?? ''
    late.push({ name, when })
    node.props = [
      attributeNode('parboil-name', name),
      attributeNode('parboil-when', when),
      ...node.props.filter((it) => it.name !== 'hydrate'),
    ]
    node.tag = LATE_COMPONENT
  }
