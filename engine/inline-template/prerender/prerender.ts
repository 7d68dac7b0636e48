import { escapeHtml } from '@vue/shared'
import { LRUCache } from 'lru-cache'
import type { Content, Template } from '../markup.js'
import type { State } from '../page-data.js'
import { flatten } from './flatten.js'
import { type FindComponent, renderSkeleton, type Skeleton } from './skeleton.js'

export interface Prerendered {
  html: string
  /** The page's `PageData`. */
  json: string
  templates: Template[]
  /** The names of the components that the page needs, sorted. */
  components: string[]
}

const MAX_SKELETONS = 200
const skeletons = new WeakMap<FindComponent, LRUCache<string, Skeleton>>()

/**
 * Renders the content of #site-wrapper, and the data with which the browser takes it over. Vue runs
 * once for each shape of page, and the other pages of that shape fill in its skeleton. Without
 * `usesStandIns`, opaque texts are part of the shape like any other value.
 */
export async function prerender(
  content: Content,
  state: State,
  findComponent: FindComponent,
  usesStandIns = true,
): Promise<Prerendered> {
  const flat = flatten(content)
  const { nodes, texts, templates } = flat
  if (!usesStandIns) {
    for (const [index, node] of nodes.entries()) {
      if (typeof node !== 'string') flat.shape[index] = node.json
    }
  }
  const stateJson = JSON.stringify(state)
  const key = templates.map(({ id }) => id).join() + flat.shape.join() + stateJson
  const known = skeletons.get(findComponent) ?? new LRUCache({ max: MAX_SKELETONS })
  skeletons.set(findComponent, known)
  let skeleton = known.get(key)
  if (!skeleton)
    known.set(key, (skeleton = await renderSkeleton(content, flat, state, findComponent)))

  const { pieces, shown, components } = skeleton
  let html = ''
  for (const piece of pieces) {
    html +=
      typeof piece === 'string'
        ? piece
        : 'node' in piece
          ? nodes[piece.node]
          : escapeHtml(texts[piece.text])
  }
  const sent = nodes.map((node, index) =>
    typeof node !== 'string' ? node.json : shown.has(index) ? 0 : JSON.stringify(node),
  )
  const rest = stateJson === '{}' ? '' : `,${stateJson.slice(1, -1)}`
  const json = `{"nodes":[${sent.join()}],"fragments":${JSON.stringify(flat.fragments)}${rest}}`
  return { html, json, templates, components }
}
