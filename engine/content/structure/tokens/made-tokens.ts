import type { Token } from 'markdown-it'
import { createToken } from '../../../formats/markdown/markdown.js'

export const textToken = (content: string): Token =>
  Object.assign(createToken('text', '', 0), { content })

function wrapped(name: string, tag: string, inside: Token[], hidden = false): Token[] {
  const end = (type: string, nesting: Token['nesting']) =>
    Object.assign(createToken(type, tag, nesting), { block: true, hidden })
  return [end(`${name}_open`, 1), ...inside, end(`${name}_close`, -1)]
}

function inline(children: Token[]): Token[] {
  const content = children.map((child) => child.content).join('')
  return [Object.assign(createToken('inline', '', 0), { children, content })]
}

export const headingTokens = (children: Token[], tag = 'h2'): Token[] =>
  wrapped('heading', tag, inline(children))

export const paragraphTokens = (children: Token[]): Token[] =>
  wrapped('paragraph', 'p', inline(children))

export const quoteTokens = (blocks: Token[]): Token[] => wrapped('blockquote', 'blockquote', blocks)

export function listTokens(lines: Token[][], tag = 'ul'): Token[] {
  const items = lines.flatMap((line) =>
    wrapped('list_item', 'li', wrapped('paragraph', 'p', inline(line), true)),
  )
  return wrapped(tag === 'ol' ? 'ordered_list' : 'bullet_list', tag, items)
}
