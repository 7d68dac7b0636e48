import { type ElementNode, ElementTypes, NodeTypes } from '@vue/compiler-dom'
import { camelize, hyphenate, isReservedProp } from '@vue/shared'
import type { HoleKind } from '../markup.js'
import { attribute } from './parse.js'
import { splitPlaceholders } from './placeholders.js'

type Prop = ElementNode['props'][number]

/** Attributes that Vue writes as they are given. It merges a class, and v-model reads a value. */
const VERBATIM =
  /^(aria-[a-z]+|data-[a-z-]+|action|alt|for|form|href|id|name|placeholder|src|title)$/

/** The name of the attribute, if a hole is all of its value. */
function nameOf(prop: Prop): string | undefined {
  if (prop.type === NodeTypes.ATTRIBUTE) return prop.name
  const { name, arg, exp, modifiers } = prop
  if (name !== 'bind' || modifiers.length > 0) return undefined
  if (arg?.type !== NodeTypes.SIMPLE_EXPRESSION || !arg.isStatic) return undefined
  const parts = exp?.type === NodeTypes.SIMPLE_EXPRESSION ? splitPlaceholders(exp.content) : []
  const [only, other] = parts.filter((part) => part !== '')
  return typeof only === 'number' && other === undefined ? arg.content : undefined
}

/** Who can see a hole in this attribute. A slot's component sees a whole element. */
export function dataKind(element: ElementNode, prop: Prop, isInSlot: boolean): HoleKind {
  const name = nameOf(prop)
  if (!name || isInSlot || isReservedProp(name)) return { kind: 'data' }
  const is = attribute(element, 'is')?.replace(/^vue:/, '')
  if (attribute(element, 'inline-template') !== undefined)
    return { kind: 'prop', component: hyphenate(is ?? element.tag), name: camelize(name) }
  const isElement = element.tagType === ElementTypes.ELEMENT && is === undefined
  const isHiddenValue = name === 'value' && attribute(element, 'type') === 'hidden'
  const hasModel = element.props.some((it) => it.name === 'model')
  const isVerbatim = VERBATIM.test(name) || (isHiddenValue && !hasModel)
  return { kind: isElement && isVerbatim ? 'attribute' : 'data' }
}
