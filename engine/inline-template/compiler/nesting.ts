import { type ElementNode, NodeTypes } from '@vue/compiler-dom'
import type { Content } from '../markup.js'
import { ThemeError } from '../theme-error.js'

export const BLOCKS =
  'p|div|ul|ol|dl|h[1-6]|table|section|article|aside|header|footer|nav|form|fieldset|figure|' +
  'blockquote|pre|hr|details|dialog'

/** For an element, the tags that a browser moves out of it or wraps, which hydration cannot follow. */
const CANNOT_HOLD = new Map([
  ['p', new RegExp(`<(${BLOCKS})[ >]`)],
  ['a', /<(a)[ >]/],
  ['form', /<(form)[ >]/],
  ['button', /<(button)[ >]/],
  ['table', /^\s*<(tr)[ >]/],
])

function check(parent: ElementNode, html: string, stack: string): void {
  const child = CANNOT_HOLD.get(parent.tag)?.exec(html)?.[1]
  if (!child) return
  const fix = child === 'tr' ? 'Put a <tbody> between them.' : `Use a <div> for the outer one.`
  throw new ThemeError(`Browsers do not keep <${child}> directly inside <${parent.tag}>. ${fix}`, {
    stack,
    line: parent.loc.start.line,
  })
}

export function checkChildren(parent: ElementNode, stack: string): void {
  for (const child of parent.children) {
    if (child.type === NodeTypes.ELEMENT) check(parent, `<${child.tag}>`, stack)
  }
}

export function checkContent(parent: ElementNode, content: Content, stack: string): void {
  if (!CANNOT_HOLD.has(parent.tag)) return
  for (const piece of Array.isArray(content) ? content : [content]) {
    if (typeof piece === 'string') check(parent, piece, stack)
  }
}
