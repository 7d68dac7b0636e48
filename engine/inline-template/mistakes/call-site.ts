import {
  type ElementNode,
  ElementTypes,
  NodeTypes,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import { attribute } from '../compiler/parse.js'
import { splitPlaceholders } from '../compiler/placeholders.js'
import { pageHooks } from '../page-hooks.js'
import { ThemeError } from '../theme-error.js'
import { blockedIn } from './blocked.js'
import { attributeHabit } from './habits.js'
import { holeFault, TEXT_ATTRIBUTES } from './holes.js'

type Check = (values: unknown[]) => void

/** Elements in which tags and JSON are meant as they are. */
const SHOWS_CODE = ['pre', 'code', 'kbd', 'samp', 'textarea', 'script', 'style']

/**
 * Looks over one `html` call once, and returns what to check at each call. Every call warns again,
 * since a page that is kept from an earlier build has only its own warnings.
 */
export function checkCallSite(nodes: TemplateChildNode[], stack: string): Check {
  const checks: Check[] = []

  function always(message: string | undefined, line: number): void {
    const mistake = message && new ThemeError(message, { stack, line })
    if (mistake) checks.push(() => pageHooks.warnTheme(mistake))
  }

  function holes(source: string, firstLine: number, attributeName?: string): void {
    let line = firstLine
    for (const part of splitPlaceholders(source)) {
      if (typeof part === 'string') {
        line += part.split('\n').length - 1
        continue
      }
      const origin = { stack, line }
      checks.push((values) => {
        const fault = holeFault(values[part], attributeName)
        if (fault) pageHooks.warnTheme(new ThemeError(fault, origin))
      })
    }
  }

  function element(node: ElementNode): void {
    const { line } = node.loc.start
    const isComponent = node.tagType === ElementTypes.COMPONENT || attribute(node, 'is')
    const attributes = new Map<string, string>()
    for (const prop of node.props) {
      always(attributeHabit(prop, node), prop.loc.start.line)
      if (prop.type === NodeTypes.DIRECTIVE) attributes.set(prop.rawName ?? '', '')
      else attributes.set(prop.name, prop.value?.content ?? '')
      if (!isComponent && TEXT_ATTRIBUTES.has(prop.name))
        holes(prop.loc.source, prop.loc.start.line, prop.name)
    }
    const tag = node.tag.toLowerCase()
    for (const message of blockedIn(isComponent ? '' : tag, attributes)) always(message, line)
  }

  function visit(children: TemplateChildNode[], showsCode: boolean): void {
    for (const node of children) {
      if (node.type === NodeTypes.TEXT && !showsCode) {
        // Its content has lost its line breaks, and its source lacks the text before a comment.
        const { source, start } = node.loc
        const isWhole = countHoles(source) === countHoles(node.content)
        holes(isWhole ? source : node.content, start.line)
      }
      if (node.type !== NodeTypes.ELEMENT) continue
      element(node)
      visit(node.children, showsCode || SHOWS_CODE.includes(node.tag))
    }
  }

  visit(nodes, false)
  return (values) => {
    for (const check of checks) check(values)
  }
}

const countHoles = (text: string): number =>
  splitPlaceholders(text).filter((part) => typeof part === 'number').length
