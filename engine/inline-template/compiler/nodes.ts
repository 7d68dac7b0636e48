import {
  type AttributeNode,
  createSimpleExpression,
  type DirectiveNode,
  type ElementNode,
  ElementTypes,
  type InterpolationNode,
  locStub,
  NodeTypes,
  type TemplateChildNode,
  type TextCallNode,
  type TextNode,
} from '@vue/compiler-dom'

export const textNode = (content: string): TextNode => ({
  type: NodeTypes.TEXT,
  content,
  loc: locStub,
})

export const attributeNode = (name: string, value: string): AttributeNode => ({
  type: NodeTypes.ATTRIBUTE,
  name,
  nameLoc: locStub,
  value: textNode(value),
  loc: locStub,
})

export const interpolationNode = (code: string): InterpolationNode => ({
  type: NodeTypes.INTERPOLATION,
  content: createSimpleExpression(code),
  loc: locStub,
})

export const bindingNode = (name: string, code: string): DirectiveNode => ({
  type: NodeTypes.DIRECTIVE,
  name: 'bind',
  arg: createSimpleExpression(name, true),
  exp: createSimpleExpression(code),
  modifiers: [],
  loc: locStub,
})

/** A child that is any vnode expression. Vue's transforms pass this node type by. */
export function vnodeExpression(code: string): TextCallNode {
  const expression = createSimpleExpression(code)
  return {
    type: NodeTypes.TEXT_CALL,
    content: { type: NodeTypes.INTERPOLATION, content: expression, loc: locStub },
    codegenNode: expression,
    loc: locStub,
  }
}

export function elementNode(
  like: ElementNode,
  tag: string,
  tagType: ElementTypes.ELEMENT | ElementTypes.COMPONENT,
  props: ElementNode['props'],
  children: TemplateChildNode[],
): ElementNode {
  const { ns, loc } = like
  return { type: NodeTypes.ELEMENT, ns, loc, tag, tagType, props, children, codegenNode: undefined }
}

export const isBlank = (node: TemplateChildNode): boolean =>
  node.type === NodeTypes.TEXT && !node.content.trim()
