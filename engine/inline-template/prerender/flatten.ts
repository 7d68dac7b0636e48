import { randomBytes } from 'node:crypto'
import type { Content, DataHole, Template } from '../markup.js'
import { LIST } from '../page-data.js'

/** A page as a table of nodes, in which each distinct node stands once. */
export interface FlatPage {
  /** Plain HTML, or the JSON of a live node. */
  nodes: (string | { json: string })[]
  fragments: [string, number][]
  /** In order of id, so that pages of one shape share a script. */
  templates: Template[]
  /**
   * The JSON of the nodes as Vue sees them at build time: with 0 for plain HTML, and a stand-in for
   * each opaque text. Pages that differ only in their content have the same shape.
   */
  shape: string[]
  /** What the stand-ins stand for. */
  texts: string[]
}

/** No content can hold this by chance or by design. It never reaches the output. */
export const STAND_IN = `parboil${randomBytes(8).toString('hex')}`

/** Longer HTML seldom repeats, and looking it up would mean reading all of it. */
const MAX_REPEATED = 300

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

/** `onNode` is told the index of each piece of content. */
export function flatten(
  root: Content,
  onNode?: (content: Content, index: number) => void,
): FlatPage {
  const byId = new Map<string, Template>()
  collectTemplates(root, byId)
  const templates = [...byId.values()].sort((a, b) => (a.id < b.id ? -1 : 1))
  const numbers = new Map(templates.map(({ id }, index) => [id, index]))
  const page: FlatPage = { nodes: [], fragments: [], templates, shape: [], texts: [] }
  const [plain, live, texts] = [
    new Map<string, number>(),
    new Map<string, number>(),
    new Map<string, number>(),
  ]

  function addPlain(html: string): number {
    const mayRepeat = html.length <= MAX_REPEATED
    let index = mayRepeat ? plain.get(html) : undefined
    if (index === undefined) {
      index = page.nodes.push(html) - 1
      if (mayRepeat) plain.set(html, index)
      page.shape.push(html ? '0' : '""')
    }
    return index
  }

  function addLive(json: string, shape: string): number {
    let index = live.get(shape)
    if (index === undefined) {
      live.set(shape, (index = page.nodes.push({ json }) - 1))
      page.shape.push(shape)
    }
    return index
  }

  function standIn(text: string): string {
    if (!text) return '""'
    let index = texts.get(text)
    if (index === undefined) texts.set(text, (index = page.texts.push(text) - 1))
    return `"${STAND_IN}t${index}e"`
  }

  const shapeOf = ({ json, opaque }: DataHole): string =>
    opaque === undefined
      ? json
      : typeof opaque === 'string'
        ? standIn(opaque)
        : `[${opaque.map(standIn).join()}]`

  function indexOf(content: Content): number {
    if (typeof content === 'string') return addPlain(content)
    if (Array.isArray(content)) {
      const json = `[${[LIST, ...content.map(visit)].join()}]`
      return addLive(json, json)
    }
    let json = `[${numbers.get(content.template.id)}`
    let shape = json
    for (const hole of content.holes) {
      if ('json' in hole) {
        json += `,${hole.json}`
        shape += `,${shapeOf(hole)}`
        continue
      }
      const index = visit(hole.content)
      if (hole.fragment) page.fragments.push([hole.fragment, index])
      json += `,${index}`
      shape += `,${index}`
    }
    return addLive(`${json}]`, `${shape}]`)
  }

  function visit(content: Content): number {
    const index = indexOf(content)
    onNode?.(content, index)
    return index
  }

  // Always a list, so that the root is new to the table and therefore last.
  visit([root].flat())
  return page
}
