import { randomUUID } from 'node:crypto'
import { escapeHtml } from '@vue/shared'
import type { PageNode, State } from '../page-data.js'
import type { FlatPage, LiveNode } from './flatten.js'
import type { PageNeeds } from './needs.js'
import type { Reads } from './reads.js'

// Vue renders a page with gaps where it only copies text: plain HTML, and some attributes.
// Pages that differ only there, and in data that nothing reads, have the same outline.

export interface Outline extends Omit<PageNeeds, 'templates'> {
  /** HTML, and gaps: the index of a node, and that of its hole if it is an attribute. */
  pieces: (string | number[])[]
}

export interface Prerendered extends PageNeeds {
  html: string
  /** The page's `PageData`. */
  json: string
}

/** No author's text holds this. */
const GAP = randomUUID()

const gap = (...place: number[]): string => GAP + place.join() + GAP

export const piecesOf = (html: string): Outline['pieces'] =>
  html.split(GAP).map((piece, at) => (at % 2 === 0 ? piece : piece.split(',').map(Number)))

const isText = (json: unknown): boolean =>
  typeof json === 'string' && json.length > 2 && json[0] === '"'

const isGap = ({ template, values }: LiveNode, at: number): boolean =>
  template?.holes[at]?.kind === 'attribute' && isText(values[at])

/** The nodes for Vue. They are copies, so what components do to props does not reach the browser. */
export const nodesWithGaps = ({ nodes }: FlatPage): PageNode[] =>
  nodes.map((node, index) => {
    if (typeof node === 'string') return node && gap(index)
    const copy = JSON.parse(node.json)
    for (const at of node.values.keys()) if (isGap(node, at)) copy[at + 1] = gap(index, at)
    return copy
  })

/** The first character of a value's JSON gives its type, which `checkProps` looks at. */
const typeOf = (json: unknown): string => String(json).charAt(0).replace(/[\d-]/, '0')

function nodeKey(node: LiveNode, read: Reads): string {
  const { template, values } = node
  if (!template) return node.json
  let key = template.id
  for (const [at, hole] of template.holes.entries()) {
    const isUnread =
      hole.kind === 'prop'
        ? !read.has(hole.component, hole.name)
        : hole.kind === 'data' && !read.has(template.id, String(at))
    key += isUnread || isGap(node, at) ? `,?${typeOf(values[at])}` : `,${values[at]}`
  }
  return key
}

/** All of a page that its outline can depend on, if Vue reads no more than `read`. */
export function outlineKey({ nodes, templates }: FlatPage, state: State, read: Reads): string {
  const keys = nodes.map((node) => (typeof node === 'string' ? node && '?' : nodeKey(node, read)))
  return [JSON.stringify(state), templates.map(({ id }) => id), ...keys].join('\n')
}

/** The content of #site-wrapper, and the data with which the browser takes it over. */
export function fillOutline(
  { pieces, ...needs }: Outline,
  { nodes, fragments, templates }: FlatPage,
  state: State,
): Prerendered {
  const shown = new Set<number>()
  let html = ''
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      html += piece
      continue
    }
    const [index = 0, at = 0] = piece
    const node = nodes[index] ?? ''
    shown.add(index)
    html += typeof node === 'string' ? node : escapeHtml(JSON.parse(String(node.values[at])))
  }
  const sent = nodes.map((node, index) =>
    typeof node !== 'string' ? node.json : shown.has(index) ? 0 : JSON.stringify(node),
  )
  const json = `{"nodes":[${sent.join()}],${JSON.stringify({ fragments, ...state }).slice(1)}`
  return { ...needs, html, json, templates }
}
