import type { Content, Template } from './markup.js'
import { LIST, type PageData, type PageNode } from './page-data.js'

/** The templates that render in one component. */
export interface Scope {
  component: string
  templates: Set<Template>
}

export interface FlatPage extends Pick<PageData, 'nodes' | 'fragments'> {
  /** In order of id, so that pages of one shape share a script. */
  templates: Template[]
  /** By the index of the node that the component renders. */
  scopes: Map<number, Scope[]>
}

/** Turns a tree of content into a table of nodes in which each distinct node stands once. */
export function flatten(root: Content, rootComponent: string): FlatPage {
  const byId = new Map<string, Template>()
  collectTemplates(root, byId)
  const templates = [...byId.values()].sort((a, b) => (a.id < b.id ? -1 : 1))
  const numbers = new Map(templates.map(({ id }, index) => [id, index]))

  const nodes: PageNode[] = []
  const known = { html: new Map<string, number>(), live: new Map<string, number>() }
  const fragments = new Map<string, number>()
  const scopes = new Map<number, Scope[]>()

  function add(node: PageNode): number {
    const [map, key] =
      typeof node === 'string' ? [known.html, node] : [known.live, JSON.stringify(node)]
    let index = map.get(key)
    if (index === undefined) map.set(key, (index = nodes.push(node) - 1))
    return index
  }

  function addScope(content: Content, component: string): number {
    const scope = { component, templates: new Set<Template>() }
    const index = visit(content, scope)
    const others = scopes.get(index) ?? []
    if (!others.some((other) => other.component === component))
      scopes.set(index, [...others, scope])
    return index
  }

  function visit(content: Content, scope: Scope): number {
    if (typeof content === 'string') return add(content)
    if (Array.isArray(content)) return add([LIST, ...content.map((item) => visit(item, scope))])
    const { template, holes } = content
    scope.templates.add(template)
    const values = holes.map((hole, position) => {
      if ('data' in hole) return hole.data
      const slot = template.slots[position]
      if (slot?.kind === 'inline') return addScope(hole.content, slot.component)
      const index = visit(hole.content, scope)
      if (hole.fragment && !fragments.has(hole.fragment)) fragments.set(hole.fragment, index)
      return index
    })
    return add([numbers.get(template.id) ?? 0, ...values])
  }

  // Always a list, so that the root is new to the table and therefore last.
  addScope([root].flat(), rootComponent)
  return { nodes, fragments: [...fragments], templates, scopes }
}

function collectTemplates(content: Content, found: Map<string, Template>): void {
  if (typeof content === 'string') return
  if (Array.isArray(content)) return content.forEach((item) => collectTemplates(item, found))
  found.set(content.template.id, content.template)
  for (const hole of content.holes) {
    if ('content' in hole) collectTemplates(hole.content, found)
  }
}
