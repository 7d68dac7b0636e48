import { attribute, childrenOf, isBlock, isElement, isText, type Node, parse } from './tree.js'

const bare = (address: string): string => address.trim().replace(/^https?:\/\/|\/$/g, '')

/** A link's or picture's words, and its address unless they say it. */
function withAddress(node: Node, words: string): string {
  const address = isElement(node)
    ? attribute(node, node.tagName === 'a' ? 'href' : 'src').trim()
    : ''
  if (!/^(https?:)?\/\S*$/i.test(address) || bare(address) === bare(words)) return words
  return words.trim() ? `${words} (${address})` : ` ${address} `
}

function wordsOf(node: Node, keepsLinks: boolean): string {
  if (isText(node)) return node.value
  if (node.nodeName === 'br') return '\n'
  if (/^(script|style)$/.test(node.nodeName)) return ''
  const inner = childrenOf(node)
    .map((each) => wordsOf(each, keepsLinks))
    .join('')
  if (keepsLinks && /^(a|img)$/.test(node.nodeName)) return withAddress(node, inner)
  return isBlock(node) ? `\n\n${inner}\n\n` : inner
}

/** The words of a title, an excerpt or a comment, with their line and paragraph breaks. */
export function htmlToText(html: string, keepsLinks = false): string {
  const source = html.replace(/\r\n?/g, '\n').replace(/(<br\s*\/?>)[ \t]*\n/gi, '$1')
  const text = /[<&]/.test(source)
    ? parse(source)
        .map((each) => wordsOf(each, keepsLinks))
        .join('')
    : source
  return text
    .replace(/[ \t]+/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim()
}
