import { parse } from '@babel/parser'
import type { Function as Fn, Node } from '@babel/types'

/** One of the user's code files, parsed. */
export interface Source {
  /** As messages name it. */
  file: string
  text: string
  /** Every node but those of types, each before its children. */
  nodes: Node[]
  parentOf(node: Node): Node | undefined
  /** The export of `parboil` that an expression names, whether or not there is one. */
  apiName(node: Node): string | undefined
}

export type Finding = [node: Node, message: string]

const TYPES = /^TS(Type|Interface|Declare|ExpressionWithTypeArguments)/

const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && 'type' in value

export const isFunction = (node: Node | null | undefined): node is Fn =>
  /^(ArrowFunctionExpression|Function(Expression|Declaration)|(Object|Class|ClassPrivate)Method)$/.test(
    node?.type ?? '',
  )

/** The text of a name or of a fixed string. */
export function nameOf(node: Node | null | undefined): string | undefined {
  return node?.type === 'Identifier' ? node.name : stringOf(node)
}

export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value
  const isFixed = node?.type === 'TemplateLiteral' && node.expressions.length === 0
  return isFixed ? node.quasis[0]?.value.raw : undefined
}

/** The `b` of `a.b` and `a?.b`. */
export function memberName(node: Node): string | undefined {
  const isMember = node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'
  return isMember && !node.computed ? nameOf(node.property) : undefined
}

export function ancestorsOf(source: Source, node: Node): Node[] {
  const found: Node[] = []
  for (let at = source.parentOf(node); at; at = source.parentOf(at)) found.push(at)
  return found
}

/** The expressions that a function returns. */
export function returnedBy(source: Source, fn: Fn): Node[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body]
  return source.nodes.flatMap((node) =>
    node.type === 'ReturnStatement' &&
    node.argument &&
    ancestorsOf(source, node).find(isFunction) === fn
      ? node.argument
      : [],
  )
}

/** Undefined for code that Babel cannot read. esbuild has accepted it, so it is no mistake. */
export function parseSource(file: string, text: string): Source | undefined {
  const parents = new Map<Node, Node | undefined>()
  function visit(node: Node, parent?: Node): void {
    if (TYPES.test(node.type)) return
    parents.set(node, parent)
    for (const value of Object.values(node)) {
      if (Array.isArray(value)) for (const item of value) if (isNode(item)) visit(item, node)
      if (isNode(value)) visit(value, node)
    }
  }
  try {
    const options = { errorRecovery: true, attachComment: false }
    visit(parse(text, { ...options, sourceType: 'module', plugins: ['typescript'] }).program)
  } catch {
    return undefined
  }

  const nodes = [...parents.keys()]
  const imported = new Map<string, string | undefined>()
  for (const node of nodes) {
    if (node.type !== 'ImportDeclaration' || node.source.value !== 'parboil') continue
    for (const it of node.specifiers) {
      imported.set(it.local.name, it.type === 'ImportSpecifier' ? nameOf(it.imported) : '*')
    }
  }
  const importOf = (node: Node) =>
    node.type === 'Identifier' ? imported.get(node.name) : undefined
  return {
    file,
    text,
    nodes,
    parentOf: (node) => parents.get(node),
    apiName(node) {
      if (node.type === 'MemberExpression')
        return importOf(node.object) === '*' ? memberName(node) : undefined
      return importOf(node) === '*' ? undefined : importOf(node)
    },
  }
}
