import { hyphenate } from '@vue/shared'
import type { Content, Template } from '../markup.js'

/** What a page's script must hold. Each list of component names is sorted. */
export interface PageNeeds {
  templates: Template[]
  /** The ids of those that only components with `hydrate` render. */
  lateTemplates: Set<string>
  /** All the components of the page. */
  components: string[]
  /** Those that it needs to become live. */
  eager: string[]
  /** For each that hydrates late: itself, and those in its inline templates. */
  late: Map<string, string[]>
}

/** Divides the components of a page by when their code is needed. */
export function needsOf(
  page: Content,
  templates: Template[],
  components: string[],
  chosen: Set<string>,
): PageNeeds {
  const eager = new Set(chosen)
  const lateTemplates = new Set(templates.map(({ id }) => id))
  const groups = new Map<string, Set<string>>()
  function groupOf(name: string): Set<string> {
    const group = groups.get(name) ?? new Set([name])
    groups.set(name, group)
    return group
  }

  function visit(content: Content, group: Set<string>): void {
    if (typeof content === 'string') return
    if (Array.isArray(content)) return content.forEach((item) => visit(item, group))
    const { template, holes } = content
    if (group === eager) lateTemplates.delete(template.id)
    for (const name of template.components) group.add(hyphenate(name))
    for (const { name } of template.late ?? []) groupOf(name)
    for (const [at, hole] of holes.entries()) {
      const use = template.holes[at]
      if ('content' in hole)
        visit(hole.content, use?.kind === 'inline' && use.isLate ? groupOf(use.component) : group)
    }
  }
  if (!templates.some((it) => it.late))
    return { templates, lateTemplates: new Set(), components, eager: components, late: new Map() }
  visit(page, eager)

  const listOf = (names: Set<string>): string[] => components.filter((it) => names.has(it))
  const late = new Map([...groups.keys()].sort().map((name) => [name, listOf(groupOf(name))]))
  return { templates, lateTemplates, components, eager: listOf(eager), late }
}
