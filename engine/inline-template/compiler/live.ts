import {
  type DirectiveNode,
  type ElementNode,
  ElementTypes,
  type ExpressionNode,
  isFnExpressionBrowser,
  NodeTypes,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import { hyphenate } from '@vue/shared'
import { type HoleKind, joinContent, type Live } from '../markup.js'
import { pageHooks } from '../page-hooks.js'
import { ThemeError } from '../theme-error.js'
import { compileNodes, type Fill } from './compile.js'
import { dataKind } from './data-kind.js'
import { generateTemplate } from './generate.js'
import { isLate } from './hydrate.js'
import { inlineRoot } from './inline-root.js'
import { checkChildren, checkContent } from './nesting.js'
import {
  bindingNode,
  elementNode,
  interpolationNode,
  isBlank,
  textNode,
  vnodeExpression,
} from './nodes.js'
import { attribute, fragmentName, hasVueSyntax, isLive, mayBeText } from './parse.js'
import { hasPlaceholder, replacePlaceholders, splitPlaceholders } from './placeholders.js'
import { withoutIndentation } from './slots.js'
import { attributeValue, joinText, jsonOf, safeUrl } from './values.js'

type Hole = HoleKind & { fill: (values: unknown[]) => Live['holes'][number] }

/**
 * Compiles nodes to one Vue template. Everything that is not Vue's own syntax leaves it through a
 * numbered hole: values as data, runs of plain markup as children, inline templates as props.
 */
export function compileLive(nodes: TemplateChildNode[], stack: string): Fill {
  const rewriter = new Rewriter(stack)
  const [first] = nodes
  const rewritten =
    nodes.length === 1 && first?.type === NodeTypes.ELEMENT
      ? [rewriter.element(first)]
      : rewriter.children(nodes)
  const { holes } = rewriter
  const origin = { stack, line: first?.loc.start.line ?? 1 }
  const template = {
    ...generateTemplate(rewritten, holes, origin),
    isLive: nodes.some(hasVueSyntax),
    mayBeText: nodes.some(mayBeText),
  }
  return (values) => ({ template, holes: holes.map((hole) => hole.fill(values)) })
}

/** Copies a tree for Vue's compiler, which changes what it is given. */
class Rewriter {
  readonly holes: Hole[] = []
  readonly #stack: string
  #isInSlot = false

  constructor(stack: string) {
    this.#stack = stack
  }

  /** Adds a hole, and returns the expression that reads it. */
  #hole(hole: Hole): string {
    return `$h[${this.holes.push(hole) - 1}]`
  }

  #data(read: (values: unknown[]) => unknown, kind: HoleKind = { kind: 'data' }): string {
    return this.#hole({ ...kind, fill: (values) => ({ json: jsonOf(read(values)) }) })
  }

  /**
   * Markup is spread among its siblings, as if Vue had compiled it. A hole beside a `{{ }}` stays
   * one fragment, because hydration cannot tell two neighbouring texts apart.
   */
  #child(fill: Hole['fill'], isBesideText = false): TemplateChildNode {
    const hole = this.#hole({ kind: this.#isInSlot ? 'slot' : 'child', fill })
    const method = isBesideText ? '$p.child' : '...$p.children'
    return vnodeExpression(`${method}(_ctx, _ctx.${hole})`)
  }

  children(nodes: TemplateChildNode[], parent?: ElementNode): TemplateChildNode[] {
    const result: TemplateChildNode[] = []
    let run: TemplateChildNode[] = []
    const endRun = (isBesideText = false): void => {
      if (run.every((node) => node.type === NodeTypes.TEXT && !hasPlaceholder(node.content))) {
        result.push(...run.map((node) => ({ ...node })))
      } else {
        const fill = compileNodes(run, this.#stack)
        result.push(
          this.#child((values) => {
            const content = fill(values)
            if (parent) checkContent(parent, content, this.#stack)
            return { content, parent: parent?.tag }
          }, isBesideText),
        )
      }
      run = []
    }
    /** Whether the run that ends here has text at either side. A slot's texts are split off. */
    const touchesText = (end: number): boolean =>
      !this.#isInSlot && [nodes[end - run.length - 1], nodes[end]].some(mayBeText)
    for (const [at, node] of nodes.entries()) {
      const isBesideText = [nodes[at - 1], nodes[at + 1]].some(
        (it) => it?.type === NodeTypes.INTERPOLATION,
      )
      if (this.#isInSlot && node.type === NodeTypes.TEXT && isBesideText) {
        endRun()
        run.push(node)
        endRun(true)
        continue
      }
      if (!isLive(node)) {
        run.push(node)
        continue
      }
      endRun(touchesText(at))
      if (node.type === NodeTypes.ELEMENT) result.push(this.element(node))
      if (node.type === NodeTypes.INTERPOLATION) {
        const copy = structuredClone(node)
        this.#expression(copy.content)
        result.push(copy)
      }
    }
    endRun(touchesText(nodes.length))
    return result
  }

  element(node: ElementNode): ElementNode {
    const is = node.tag === 'component' ? undefined : attribute(node, 'is')?.replace(/^vue:/, '')
    const isInline = attribute(node, 'inline-template') !== undefined
    const props = node.props
      .filter(({ name }) => name !== 'inline-template' && !(is && name === 'is'))
      .map((prop) => {
        const kind = dataKind(node, prop, this.#isInSlot)
        if (prop.type === NodeTypes.DIRECTIVE) return this.#directive(prop, kind)
        if (!hasPlaceholder(prop.value?.content ?? '')) return structuredClone(prop)
        const parts = splitPlaceholders(prop.value?.content ?? '')
        const value = this.#data((values) => attributeValue(prop.name, parts, values), kind)
        return bindingNode(prop.name, value)
      })

    if (!isInline) {
      const wasInSlot = this.#isInSlot
      const isComponent = Boolean(is) || node.tagType === ElementTypes.COMPONENT
      const isSlot = isComponent || (wasInSlot && node.tagType === ElementTypes.TEMPLATE)
      this.#isInSlot ||= isComponent
      const children = this.#content(isSlot ? withoutIndentation(node) : node)
      this.#isInSlot = wasInSlot
      if (is) return elementNode(node, is, ElementTypes.COMPONENT, props, children)
      return { ...node, props, children }
    }
    if (!is && (node.tagType !== ElementTypes.COMPONENT || node.tag === 'component')) {
      throw new ThemeError('inline-template needs a component. Add is="its-name" beside it.', {
        stack: this.#stack,
        line: node.loc.start.line,
      })
    }
    const component = hyphenate(is ?? node.tag)
    const fill = compileLive([inlineRoot(node, component)], this.#stack)
    const hole = this.#hole({
      kind: 'inline',
      component,
      isLate: isLate(node),
      fill: (v) => ({ content: fill(v) }),
    })
    props.push(bindingNode('inline-template', `$p.inline(${hole})`))
    return elementNode(node, component, ElementTypes.COMPONENT, props, [])
  }

  #content(node: ElementNode): TemplateChildNode[] {
    checkChildren(node, this.#stack)
    const name = fragmentName(node)
    if (name !== undefined) {
      const fill = compileNodes(node.children, this.#stack)
      const parts = splitPlaceholders(name)
      const start = node.tag === 'main' ? () => pageHooks.main() : () => ''
      return [
        this.#child((values) => ({
          content: joinContent([start(), fill(values)]),
          fragment: joinText(parts, values),
        })),
      ]
    }
    if (node.tag !== 'textarea' && node.tag !== 'title') {
      return node.children.every(isBlank) ? [] : this.children(node.children, node)
    }
    // These hold text alone, so the comments that mark a child would show.
    return node.children.flatMap((child) => {
      if (child.type !== NodeTypes.TEXT) return this.children([child])
      if (!hasPlaceholder(child.content)) return [textNode(child.content)]
      const parts = splitPlaceholders(child.content)
      return [interpolationNode(this.#data((values) => joinText(parts, values)))]
    })
  }

  #directive(original: DirectiveNode, kind: HoleKind): DirectiveNode {
    const directive = structuredClone(original)
    const { arg, exp, forParseResult } = directive
    const bound = arg?.type === NodeTypes.SIMPLE_EXPRESSION ? arg.content : ''
    // Themes may still write .opaque, which means nothing.
    directive.modifiers = directive.modifiers.filter(({ content }) => content !== 'opaque')
    // Vue can parse several statements only with the file around them, which a part does not have.
    if (directive.name === 'on' && exp?.type === NodeTypes.SIMPLE_EXPRESSION) {
      if (exp.content.includes(';') && !isFnExpressionBrowser(exp))
        exp.content = `$event => { ${exp.content}\n}`
    }
    // The compiler reads v-for from its parsed pieces.
    this.#expression(forParseResult ? forParseResult.source : exp, bound, kind)
    return directive
  }

  #expression(node: ExpressionNode | undefined, attributeName = '', kind?: HoleKind): void {
    if (node?.type !== NodeTypes.SIMPLE_EXPRESSION) return
    node.content = replacePlaceholders(node.content, (index) =>
      this.#data((values) => {
        const value = values[index]
        return typeof value === 'string' ? safeUrl(attributeName, value) : value
      }, kind),
    )
  }
}
