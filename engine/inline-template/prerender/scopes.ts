import type { Content, Template } from '../markup.js'
import { ROOT_COMPONENT } from '../page-data.js'
import { flatten } from './flatten.js'

/** The templates that render in one component. */
export interface Scope {
  component: string
  templates: Set<Template>
}

/** A page's scopes, by the index of the node that the component renders. */
export function scopesOf(root: Content): Map<number, Scope[]> {
  const indexes = new Map<Content, number>()
  const { nodes } = flatten(root, (content, index) => indexes.set(content, index))
  const scopes = new Map<number, Scope[]>()

  function open(content: Content, component: string, index: number): void {
    const scope = { component, templates: new Set<Template>() }
    visit(content, scope)
    const others = scopes.get(index) ?? []
    if (!others.some((it) => it.component === component)) scopes.set(index, [...others, scope])
  }

  function visit(content: Content, scope: Scope): void {
    if (typeof content === 'string') return
    if (Array.isArray(content)) return content.forEach((item) => visit(item, scope))
    scope.templates.add(content.template)
    content.holes.forEach((hole, position) => {
      if (!('content' in hole)) return
      const slot = content.template.slots[position]
      if (slot?.kind === 'inline')
        open(hole.content, slot.component, indexes.get(hole.content) ?? -1)
      else visit(hole.content, scope)
    })
  }

  open(root, ROOT_COMPONENT, nodes.length - 1)
  return scopes
}
