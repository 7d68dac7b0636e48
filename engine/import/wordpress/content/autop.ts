import {
  element,
  isBlock,
  isElement,
  isText,
  names,
  type Node,
  textNode,
} from '../../markdown/tree.js'

const VERBATIM = names('audio iframe math object pre script select style svg textarea video')

/**
 * Makes line ends into `<br>`, as WordPress does when it shows classic content. Two in a row
 * stand for a new paragraph.
 */
export function autop(nodes: Node[], isInBlock = true): Node[] {
  const isEdge = (node: Node | undefined) => (node ? isBlock(node) : isInBlock)
  return nodes.flatMap((node, at) => {
    if (isElement(node) && !VERBATIM.has(node.tagName)) {
      node.childNodes = autop(node.childNodes, isBlock(node))
    }
    if (!isText(node) || !node.value.includes('\n')) return node
    let text = node.value
    if (isEdge(nodes[at - 1])) text = text.trimStart()
    if (isEdge(nodes[at + 1])) text = text.trimEnd()
    if (nodes[at - 1]?.nodeName === 'br') text = text.replace(/^[ \t]*\n/, '')
    return text
      .split('\n')
      .flatMap((line, index) => (index > 0 ? [element('br'), textNode(line)] : textNode(line)))
  })
}
