import { type ElementNode, NodeTypes, type TemplateChildNode } from '@vue/compiler-dom'
import { isVoidTag } from '@vue/shared'
import { escapeHtml, inScript } from '../../common/escape.js'
import { Markup } from '../markup.js'
import { ThemeError } from '../theme-error.js'
import { attribute } from './parse.js'
import { hasPlaceholder, splitPlaceholders } from './placeholders.js'
import { attributeValue, contentOf, joinText } from './values.js'

/** Makes a piece of HTML from the holes' values, or null on meeting live markup in one. */
type Write = (values: unknown[]) => string | null

/** Compiles markup without Vue syntax to plain string concatenation. */
export function compilePlain(nodes: TemplateChildNode[], stack: string): Write {
  const steps: (string | Write)[] = []
  for (const step of nodes.flatMap((node) => stepsOf(node, stack))) {
    const last = steps.at(-1)
    if (typeof step === 'string' && typeof last === 'string') steps[steps.length - 1] = last + step
    else steps.push(step)
  }
  return (values) => {
    let html = ''
    for (const step of steps) {
      const piece = typeof step === 'string' ? step : step(values)
      if (piece === null) return null
      html += piece
    }
    return html
  }
}

function stepsOf(node: TemplateChildNode, stack: string): (string | Write)[] {
  if (node.type === NodeTypes.TEXT) {
    return splitPlaceholders(node.content).map((part) => {
      if (typeof part === 'string') return escapeHtml(part)
      return (values: unknown[]) => {
        const content = contentOf(values[part])
        return typeof content === 'string' ? content : null
      }
    })
  }
  if (node.type !== NodeTypes.ELEMENT) return []
  const open = [`<${node.tag}`, ...attributeSteps(node), '>']
  return isVoidTag(node.tag) ? open : [...open, ...childSteps(node, stack), `</${node.tag}>`]
}

function attributeSteps(element: ElementNode): (string | Write)[] {
  return element.props.map((prop) => {
    if (prop.type !== NodeTypes.ATTRIBUTE) return ''
    const { name, value } = prop
    if (!value) return ` ${name}`
    if (!hasPlaceholder(value.content)) return ` ${name}="${escapeHtml(value.content)}"`
    const parts = splitPlaceholders(value.content)
    return (values) => {
      const text = attributeValue(name, parts, values)
      if (text === null) return ''
      return text || name === 'alt' || name === 'value'
        ? ` ${name}="${escapeHtml(text)}"`
        : ` ${name}`
    }
  })
}

function childSteps(element: ElementNode, stack: string): (string | Write)[] {
  const [text] = element.children
  if (text?.type === NodeTypes.TEXT) {
    const tag = element.tag.toLowerCase()
    if (tag === 'script' || tag === 'style') return codeSteps(element, text.content, stack)
    if (tag === 'textarea' || tag === 'title') {
      const parts = splitPlaceholders(text.content)
      // A parser skips the first newline in a textarea.
      return [(values) => escapeHtml(joinText(parts, values)).replace(/^\n/, '\n\n')]
    }
  }
  return element.children.flatMap((child) => stepsOf(child, stack))
}

/** HTML escaping means nothing in scripts and styles, so only JSON and `raw` may fill them. */
function codeSteps(element: ElementNode, code: string, stack: string): (string | Write)[] {
  const parts = splitPlaceholders(code.trim())
  const takesJson = parts.length === 1 && /json$/.test(attribute(element, 'type') ?? '')
  return parts.map((part) => {
    if (typeof part === 'string') return part
    return (values) => {
      const content = Markup.contentOf(values[part])
      if (typeof content === 'string') return content
      if (takesJson) return inScript(JSON.stringify(values[part] ?? null))
      throw new ThemeError(
        `A \${...} hole in <${element.tag}> would let content run as code. Use vueData(), a ` +
          'style attribute, or a <script type="application/json"> whose only content is the hole.',
        { stack, line: element.loc.start.line },
      )
    }
  })
}
