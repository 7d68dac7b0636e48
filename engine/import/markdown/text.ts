import { attribute, childrenOf, isBlock, isElement, isText, type Node, parse } from './tree.js'

const bare = (address: string): string => address.trim().replace(/^https?:\/\/|\/$/g, '')

/** A link's or picture's words and its full address, or that alone if they say the same. */
function withAddress(node: Node, words: string, page: string): string {
  const written = isElement(node)
    ? attribute(node, node.tagName === 'a' ? 'href' : 'src').trim()
    : ''
  if (!/^(https?:)?\/\S*$/i.test(written)) return words
  const address =
    written.startsWith('/') && URL.canParse(written, page) ? new URL(written, page).href : written
  if (bare(address) === bare(words)) return address
  return words.trim() ? `${words} (${address})` : ` ${address} `
}

function wordsOf(node: Node, page?: string): string {
  if (isText(node)) return node.value
  if (node.nodeName === 'br') return '\n'
  if (/^(script|style)$/.test(node.nodeName)) return ''
  const inner = childrenOf(node)
    .map((each) => wordsOf(each, page))
    .join('')
  if (page !== undefined && /^(a|img)$/.test(node.nodeName)) return withAddress(node, inner, page)
  return isBlock(node) ? `\n\n${inner}\n\n` : inner
}

/**
 * The words of a title, an excerpt or a comment, with their line and paragraph breaks. Given the
 * address of the `page` that they were on, links keep their addresses.
 */
export function htmlToText(html: string, page?: string): string {
  const source = html.replace(/\r\n?/g, '\n').replace(/(<br\s*\/?>)[ \t]*\n/gi, '$1')
  const text = /[<&]/.test(source)
    ? parse(source)
        .map((each) => wordsOf(each, page))
        .join('')
    : source
  return text
    .replace(/[ \t]+/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim()
}
