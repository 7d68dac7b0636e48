import { NodeTypes, type TemplateChildNode } from '@vue/compiler-dom'
import { escapeHtml } from '../../common/escape.js'
import { type Content, joinContent } from '../markup.js'
import { compileLive } from './live.js'
import { isLive } from './parse.js'
import { splitPlaceholders } from './placeholders.js'
import { compilePlain } from './plain.js'
import { contentOf } from './values.js'

/** Turns the values of a call site's holes into content. */
export type Fill = (values: unknown[]) => Content

/**
 * Compiles sibling nodes. Markup without Vue syntax becomes a string. When a hole in it turns out
 * to hold live markup, only the elements around that hole become a template.
 */
export function compileNodes(nodes: TemplateChildNode[], stack: string): Fill {
  if (nodes.some(isLive)) return compileLive(nodes, stack)
  const plain = compilePlain(nodes, stack)
  let carrier: Fill | undefined
  return (values) => plain(values) ?? (carrier ??= compileCarrier(nodes, stack))(values)
}

function compileCarrier(nodes: TemplateChildNode[], stack: string): Fill {
  if (nodes.length === 1 && nodes[0]?.type === NodeTypes.ELEMENT) return compileLive(nodes, stack)
  const fills = nodes.flatMap((node): Fill[] => {
    if (node.type !== NodeTypes.TEXT) return [compileNodes([node], stack)]
    return splitPlaceholders(node.content).map((part) =>
      typeof part === 'string' ? () => escapeHtml(part) : (values) => contentOf(values[part]),
    )
  })
  return (values) => joinContent(fills.map((fill) => fill(values)))
}
