import {
  type DirectiveNode,
  type ElementNode,
  ElementTypes,
  type ExpressionNode,
  NodeTypes,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import { camelize, toHandlerKey } from '@vue/shared'
import type { ComponentUse } from '../markup.js'

const CONDITIONS = new Set(['if', 'else-if', 'else', 'for', 'slot'])
const JSON_LITERAL = /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/

export const codeOf = (node: ExpressionNode | undefined): string =>
  node?.type === NodeTypes.SIMPLE_EXPRESSION ? node.content.trim() : ''

/** A hole's index or a literal's JSON. Any other expression has no value before it is rendered. */
function valueOf({ exp }: DirectiveNode): string | number | undefined {
  const code = codeOf(exp)
  const hole = /^\$h\[(\d+)\]$/.exec(code)
  if (hole) return Number(hole[1])
  if (/^'[^'\\]*'$/.test(code)) return JSON.stringify(code.slice(1, -1))
  return JSON_LITERAL.test(code) ? code : undefined
}

function useOf({ tag, props, loc }: ElementNode, isConditional: boolean): ComponentUse {
  const use: ComponentUse = {
    tag,
    line: loc.start.line,
    given: new Map(),
    hasOthers: false,
    isConditional,
  }
  const give = (name: string, value: string | number | undefined, isBound: boolean) =>
    use.given.set(camelize(name), { name, value, isBound })
  for (const prop of props) {
    if (prop.type === NodeTypes.ATTRIBUTE) {
      give(prop.name, JSON.stringify(prop.value?.content ?? ''), false)
    } else if (prop.name === 'model') {
      give(codeOf(prop.arg) || 'modelValue', undefined, true)
    } else if (prop.name === 'on') {
      give(toHandlerKey(camelize(codeOf(prop.arg))), undefined, true)
    } else if (prop.name === 'bind') {
      const isNamed = prop.arg?.type === NodeTypes.SIMPLE_EXPRESSION && prop.arg.isStatic
      // A plain attribute with a hole has become a binding, which has no name as written.
      if (isNamed) give(codeOf(prop.arg), valueOf(prop), prop.rawName !== undefined)
      else use.hasOthers = true
    }
  }
  return use
}

/** The components in a tree that is ready for Vue's compiler. */
export function componentUses(nodes: TemplateChildNode[], isConditional = false): ComponentUse[] {
  return nodes.flatMap((node) => {
    if (node.type !== NodeTypes.ELEMENT) return []
    const mayBeOff =
      isConditional ||
      node.props.some((prop) => prop.type === NodeTypes.DIRECTIVE && CONDITIONS.has(prop.name))
    const inner = componentUses(node.children, mayBeOff)
    return node.tagType === ElementTypes.COMPONENT ? [useOf(node, mayBeOff), ...inner] : inner
  })
}
