import type { Node, TemplateLiteral } from '@babel/types'
import { SHOWS_CODE } from '../../inline-template/mistakes/call-site.js'
import { isHtml } from './lost-markup.js'
import {
  ancestorsOf,
  type Finding,
  isFunction,
  memberName,
  nameOf,
  returnedBy,
  type Source,
} from './source.js'

// Once it is a value, a string with tags could be an author's text. Only the source can tell.

const TAG = /<\/[a-z][\w-]*>|<(img|br|hr|input)\b/i
const CODE_TAG = new RegExp(`<(/?)(${SHOWS_CODE.join('|')})\\b`, 'g')
const MESSAGE =
  'These tags are in a plain string, so they would show as text. Write them as html`...`, and ' +
  'leave a list of those as it is, with no .join().'

/** What a name is given, if the file declares it once and the hole can see that. */
function valuesOfName(source: Source, use: Node, name: string): Node[] {
  const declared = source.nodes.filter(
    (node) =>
      (node.type === 'VariableDeclarator' || node.type === 'FunctionDeclaration') &&
      nameOf(node.id) === name,
  )
  const [only] = declared
  if (!only || declared.length > 1) return []
  const scope = ancestorsOf(source, only).find((it) => /^(BlockStatement|Program)$/.test(it.type))
  if (!scope || !ancestorsOf(source, use).includes(scope)) return []
  const later = source.nodes.flatMap((node) =>
    node.type === 'AssignmentExpression' && nameOf(node.left) === name ? node.right : [],
  )
  return [...(only.type !== 'VariableDeclarator' ? [only] : only.init ? [only.init] : []), ...later]
}

/** The expressions whose text ends up in that of `node`. */
function sourcesOf(source: Source, node: Node): Node[] {
  if (isFunction(node)) return returnedBy(source, node)
  switch (node.type) {
    case 'Identifier':
      return valuesOfName(source, node, node.name)
    case 'ConditionalExpression':
      return [node.consequent, node.alternate]
    case 'LogicalExpression':
      return node.operator === '&&' ? [node.right] : [node.left, node.right]
    case 'BinaryExpression':
      return node.operator === '+' ? [node.left, node.right] : []
    case 'CallExpression': {
      const { callee } = node
      const method = memberName(callee)
      if (source.apiName(callee) === 'theLoop' || method === 'map' || method === 'flatMap')
        return node.arguments.slice(0, 1)
      if (method === 'join' && callee.type === 'MemberExpression')
        return [callee.object, ...node.arguments]
      return callee.type === 'Identifier' ? [callee] : []
    }
    default:
      return []
  }
}

function hasTags(node: Node): boolean {
  if (node.type === 'StringLiteral') return TAG.test(node.value)
  return node.type === 'TemplateLiteral' && node.quasis.some(({ value }) => TAG.test(value.raw))
}

/** The holes between tags, but for those in an element that shows code. */
function textHoles({ quasis, expressions }: TemplateLiteral): Node[] {
  let [inTag, inCode] = [false, 0]
  return expressions.filter((_, at) => {
    const before = quasis[at]?.value.raw ?? ''
    for (const [, isEnd] of before.matchAll(CODE_TAG)) inCode += isEnd ? -1 : 1
    if (/[<>]/.test(before)) inTag = before.lastIndexOf('<') > before.lastIndexOf('>')
    return !inTag && inCode <= 0 && !/=["']$/.test(before)
  })
}

/** Strings with tags that reach a hole. */
export function* tagsInStrings(source: Source): Generator<Finding> {
  for (const node of source.nodes) {
    if (node.type !== 'TaggedTemplateExpression' || !isHtml(source, node)) continue
    for (const hole of textHoles(node.quasi)) {
      const reached = new Set([hole])
      for (const it of reached) for (const next of sourcesOf(source, it)) reached.add(next)
      // A hole that is just a string, or the name of one, is how a theme shows tags on purpose.
      const isShown = [...reached].every((it) => /^(Identifier|StringLiteral)$/.test(it.type))
      const found = isShown ? undefined : [...reached].find(hasTags)
      if (found) yield [found, MESSAGE]
    }
  }
}
