import { childrenOf, isBlock, isText, type Node, parse } from './tree.js'

function wordsOf(node: Node): string {
  if (isText(node)) return node.value
  if (node.nodeName === 'br') return '\n'
  if (/^(script|style)$/.test(node.nodeName)) return ''
  const inner = childrenOf(node).map(wordsOf).join('')
  return isBlock(node) ? `\n\n${inner}\n\n` : inner
}

/** The words of a title, an excerpt or a comment, with their line and paragraph breaks. */
export function htmlToText(html: string): string {
  const source = html.replace(/\r\n?/g, '\n').replace(/(<br\s*\/?>)[ \t]*\n/gi, '$1')
  const text = /[<&]/.test(source) ? parse(source).map(wordsOf).join('') : source
  return text
    .replace(/[ \t]+/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim()
}
