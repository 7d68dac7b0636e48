import {
  type ElementNode,
  ElementTypes,
  NodeTypes,
  parse,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import { sourceHabit } from '../mistakes/habits.js'
import { ThemeError } from '../theme-error.js'
import { hasPlaceholder, withPlaceholders } from './placeholders.js'

const KEEPS_WHITESPACE = new Set(['pre', 'textarea', 'script', 'style'])
const RUNS_CODE = /^(on[a-z]+|srcdoc)$/i
const VUE_ATTRIBUTES = new Set(['is', 'inline-template', 'ref'])

type Fail = (message: string, line: number) => never

/** Parses the fixed strings of one `html` call, and refuses holes where content could be code. */
export function parseCallSite(strings: readonly string[], stack: string): TemplateChildNode[] {
  const source = withPlaceholders(strings)
  const fail: Fail = (message, line) => {
    throw new ThemeError(message, { stack, line })
  }
  // Vue drops the space in html`<a>…</a> `, which keeps the items of a list apart.
  const kept = source.replace(/^ +(?=<)/, '<!---->$&').replace(/(?<=>) +$/, '$&<!---->')
  const root = parse(kept.replace(/^\s*\n\s*|\s*\n\s*$/g, newlinesAsComment), {
    comments: true,
    whitespace: 'preserve',
    onError({ message, loc }) {
      const near = /^<\/?[\w-]+/.exec(source.split('\n')[(loc?.start.line ?? 1) - 1]?.trim() ?? '')
      fail(
        sourceHabit(source) ??
          `This markup is not well formed${near ? ` near ${near[0]}>` : ''}: ${message} ` +
            'Every tag must be closed in the html`...` that opens it.',
        loc?.start.line ?? 1,
      )
    },
  })
  return tidy(root.children, false, fail)
}

/** Trims the edges of a call site and keeps its line numbers. */
const newlinesAsComment = (space: string): string => `<!--${space}-->`

function tidy(nodes: TemplateChildNode[], verbatim: boolean, fail: Fail): TemplateChildNode[] {
  const kept: TemplateChildNode[] = []
  for (const node of nodes) {
    const last = kept.at(-1)
    if (node.type === NodeTypes.COMMENT) continue
    if (node.type === NodeTypes.ELEMENT) {
      checkHoles(node, fail)
      node.children = tidy(node.children, verbatim || KEEPS_WHITESPACE.has(node.tag), fail)
    } else if (node.type === NodeTypes.TEXT) {
      if (last?.type === NodeTypes.TEXT) node.content = last.content + node.content
      if (last?.type === NodeTypes.TEXT) kept.pop()
      if (!verbatim) node.content = node.content.replace(/[ \t\r\n]+/g, ' ')
    }
    kept.push(node)
  }
  return kept
}

function checkHoles(element: ElementNode, fail: Fail): void {
  if (hasPlaceholder(element.tag)) {
    fail('A tag name cannot be a ${...} hole. Write each tag out.', element.loc.start.line)
  }
  for (const prop of element.props) {
    const { line } = prop.loc.start
    const name = prop.type === NodeTypes.ATTRIBUTE ? prop.name : (prop.rawName ?? '')
    if (hasPlaceholder(name)) {
      fail(
        'An attribute name cannot be a ${...} hole. Put the hole in its value, as in ' +
          'disabled="${isOff}": false and null leave the attribute out.',
        line,
      )
    }
    if (!hasPlaceholder(prop.loc.source)) continue
    if (RUNS_CODE.test(name.replace(/^(v-bind)?:/, '')) || name === 'is') {
      fail(
        `A \${...} hole in ${name} would let content run as code. Use a component's props.`,
        line,
      )
    }
    if (/^(v-html|(v-bind)?[:.]inner-?html)/i.test(name)) {
      fail(`A \${...} hole in ${name} would not be escaped. Put raw(...) between the tags.`, line)
    }
  }
}

export function attribute(element: ElementNode, name: string): string | undefined {
  for (const prop of element.props) {
    if (prop.type === NodeTypes.ATTRIBUTE && prop.name === name) return prop.value?.content ?? ''
  }
  return undefined
}

/** The name under which another page can load this element's content. It may have holes. */
export function fragmentName(element: ElementNode): string | undefined {
  return attribute(element, 'data-fragment') ?? (element.tag === 'main' ? 'main' : undefined)
}

const isVueElement = ({ tagType, props }: ElementNode): boolean =>
  tagType !== ElementTypes.ELEMENT ||
  props.some((prop) => prop.type === NodeTypes.DIRECTIVE || VUE_ATTRIBUTES.has(prop.name))

export function hasVueSyntax(node: TemplateChildNode): boolean {
  if (node.type !== NodeTypes.ELEMENT) return node.type === NodeTypes.INTERPOLATION
  return isVueElement(node) || node.children.some(hasVueSyntax)
}

/** Whether the node is Vue's business whatever its holes hold. */
export function isLive(node: TemplateChildNode): boolean {
  if (node.type !== NodeTypes.ELEMENT) return node.type === NodeTypes.INTERPOLATION
  return isVueElement(node) || fragmentName(node) !== undefined || node.children.some(isLive)
}

/** Whether the node may come out as bare text, as a component with markup of its own can. */
export function mayBeText(node: TemplateChildNode | undefined): boolean {
  if (node?.type !== NodeTypes.ELEMENT) return node?.type === NodeTypes.INTERPOLATION
  const isComponent = node.tagType === ElementTypes.COMPONENT || attribute(node, 'is') !== undefined
  return isComponent && attribute(node, 'inline-template') === undefined
}
