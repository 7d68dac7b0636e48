import { memoize } from '../../common/memoize.js'
import type { Content, Live, Template } from '../markup.js'
import { LIST, ROOT_COMPONENT, TREES } from '../page-data.js'
import { treesOf } from './trees.js'

/** The templates that render in one component. */
export interface Scope {
  component: string
  templates: Set<Template>
}

/** A node that Vue renders. */
export interface LiveNode {
  json: string
  /** Missing for a list, and wherever a theme's code can look into the node. */
  template?: Template
  /** The JSON of each hole. */
  values: unknown[]
}

/** A page as a table of nodes, in which each distinct node stands once. */
export interface FlatPage {
  content: Content
  /** A string is plain HTML. */
  nodes: (string | LiveNode)[]
  fragments: [string, number][]
  /** In order of id, so that pages of one shape share a script. */
  templates: Template[]
  /** By the index of the node that the component renders. */
  scopes: Map<number, Scope[]>
}

/** These travel as text, which needs no marks around it. */
const SPACES = /^ +$/

const mayBeText = (item: string | Live | undefined): boolean =>
  typeof item === 'object' && Boolean(item.template.mayBeText)

/** A slot often holds the same markup on every page. */
const treesJson = memoize((html: string) => treesOf(html).map((it) => JSON.stringify(it)), 200)

function collectTemplates(content: Content, found: Map<string, Template>): void {
  if (typeof content === 'string') return
  if (Array.isArray(content)) {
    for (const item of content) collectTemplates(item, found)
    return
  }
  found.set(content.template.id, content.template)
  for (const hole of content.holes) {
    if ('content' in hole) collectTemplates(hole.content, found)
  }
}

export function flatten(root: Content): FlatPage {
  const byId = new Map<string, Template>()
  collectTemplates(root, byId)
  const templates = [...byId.values()].sort((a, b) => (a.id < b.id ? -1 : 1))
  const numbers = new Map(templates.map(({ id }, index) => [id, index]))
  const page: FlatPage = { content: root, nodes: [], fragments: [], templates, scopes: new Map() }

  // A theme's own directive sees all that is inside its element, as a component sees its slot.
  const hasDirectives = templates.some(({ directives }) => directives.length > 0)

  const addPlain = memoize((html: string) => page.nodes.push(html) - 1)
  const indexes = new Map<string, number>()
  function addLive(first: unknown, values: unknown[], template?: Template): number {
    const json = values.length > 0 ? `[${first},${values.join()}]` : `[${first}]`
    const index = indexes.get(json) ?? page.nodes.length
    indexes.set(json, index)
    if (index === page.nodes.length || !template) page.nodes[index] = { json, template, values }
    return index
  }

  function addScope(content: Content, component: string): number {
    const scope = { component, templates: new Set<Template>() }
    const index = add(content, scope, false)
    const others = page.scopes.get(index) ?? []
    if (!others.some((it) => it.component === component)) page.scopes.set(index, [...others, scope])
    return index
  }

  function add(content: Content, scope: Scope, isInSlot: boolean): number {
    if (typeof content === 'string') {
      if (!isInSlot && SPACES.test(content)) return addLive(TREES, [`"${content}"`])
      if (!isInSlot || !content) return addPlain(content)
      return addLive(TREES, treesJson(content))
    }
    if (Array.isArray(content)) {
      const items = content.map((item, at) =>
        typeof item === 'string' && !isInSlot && [content[at - 1], content[at + 1]].some(mayBeText)
          ? addPlain(item)
          : add(item, scope, isInSlot),
      )
      return addLive(LIST, items)
    }
    const { template } = content
    scope.templates.add(template)
    const values = content.holes.map((hole, at) => {
      if ('json' in hole) return hole.json
      const use = template.holes[at]
      if (use?.kind === 'inline') return addScope(hole.content, use.component)
      const index = add(hole.content, scope, isInSlot || use?.kind === 'slot')
      if (hole.fragment) page.fragments.push([hole.fragment, index])
      return index
    })
    return addLive(
      numbers.get(template.id),
      values,
      isInSlot || hasDirectives ? undefined : template,
    )
  }

  // Always a list, so that the root is new to the table and therefore last.
  addScope([root].flat(), ROOT_COMPONENT)
  return page
}
