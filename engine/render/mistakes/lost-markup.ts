import type { Node } from '@babel/types'
import { NO_RETURN } from '../../template-api/mistakes/parts.js'
import {
  ancestorsOf,
  type Finding,
  isFunction,
  memberName,
  returnedBy,
  type Source,
  stringOf,
} from './source.js'

/** Template tags that print in WordPress, and do nothing here but return. */
const ONLY_RETURN = new Set(
  'getHeader getFooter getSidebar theContent theExcerpt theDescription thePostThumbnail paginateLinks raw'.split(
    ' ',
  ),
)

export const isHtml = (source: Source, node: Node | null | undefined): boolean =>
  node?.type === 'TaggedTemplateExpression' && source.apiName(node.tag) === 'html'

const givesHtml = (source: Source, fn: Node | undefined): boolean =>
  isFunction(fn) && returnedBy(source, fn).some((it) => isHtml(source, it))

/** Whether the part of a name returns markup. Others are called for what they enqueue or add. */
type Prints = (part: string) => boolean

function dropped(source: Source, node: Node, prints: Prints): string | undefined {
  if (isHtml(source, node)) return NO_RETURN
  if (node.type !== 'CallExpression') return undefined
  const name = source.apiName(node.callee) ?? ''
  const [first] = node.arguments
  const isMarkup =
    ONLY_RETURN.has(name) ||
    (name === 'theLoop' && givesHtml(source, first)) ||
    (name === 'getTemplatePart' && prints(stringOf(first) ?? ''))
  return isMarkup
    ? `${name}() returns its markup, and prints nothing. Put it in a hole of what you return: html\`\${${name}(...)}\`.`
    : undefined
}

/** Markup that is made and never reaches the page. */
export function* lostMarkup(source: Source, prints: Prints): Generator<Finding> {
  for (const node of source.nodes) {
    if (node.type === 'ExpressionStatement') {
      const message = dropped(source, node.expression, prints)
      if (message) yield [node, message]
    } else if (node.type === 'CallExpression' && memberName(node.callee) === 'forEach') {
      if (givesHtml(source, node.arguments[0]))
        yield [node, 'forEach() drops the markup that its function returns. Use map().']
    } else if (
      node.type === 'VariableDeclarator' &&
      node.id.type === 'Identifier' &&
      isHtml(source, node.init)
    ) {
      const { name } = node.id
      const fn = ancestorsOf(source, node).find(isFunction)
      const isUsed = source.nodes.some(
        (it) => it.type === 'Identifier' && it.name === name && it !== node.id,
      )
      if (fn && !isUsed && returnedBy(source, fn).length === 0) yield [node, NO_RETURN]
    }
  }
}
