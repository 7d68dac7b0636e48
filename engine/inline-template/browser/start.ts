import { type ComponentOptions, nextTick } from 'vue'
import { plural } from '../../settings/languages/fill.js'
import { type AppPlugin, type Components, createPageApp, type PageComponents } from '../app.js'
import { createView, type Render } from '../view.js'
import { recordEarlyInput } from './early-input.js'
import type { TakeOver } from './later/catch-up.js'
import { adoptPlainNodes } from './plain-nodes.js'
import { readPage } from './read-page.js'

/** What a page's script holds. */
export interface PageCode extends PageComponents {
  /** With gaps for those of late components. */
  templates: Render[]
  rest: () => Promise<{ default: PageRest }>
  /** Adds those that hydrate when idle to `ownComponents`. */
  idle?: () => Promise<unknown>
}

/** All the templates of a page, and the way to any of its components. */
export interface PageRest extends Omit<PageCode, 'components'> {
  /** The names of those that it needs to become live. */
  eager: string[]
  /** Gets a component and, if it hydrates late, those in its markup. */
  load: (name: string) => Promise<Components>
  takeOver: TakeOver
}

/** Those that came within this page's scripts. Their own files would run them a second time. */
export const ownComponents = new Map<string, ComponentOptions>()

let idle: PageCode['idle']
let loadingIdle: Promise<unknown> | undefined

/** Gets this page's idle components. If one fails, each comes from its own file, and the rest work. */
export const loadIdle = (): unknown => (loadingIdle ??= idle?.().catch(() => {}))

/** Unlike a timer, a message is not held back in a background tab. */
export function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel()
  port2.postMessage(0)
  return new Promise((resolve) => (port1.onmessage = resolve))
}

/** Hydrates the page. */
export async function start(code: PageCode, plugins: AppPlugin[]): Promise<void> {
  idle = code.idle
  for (const [name, it] of Object.entries(code.components)) ownComponents.set(name, it)
  // Each step is a task of its own, so that a slow phone can answer in between.
  await nextTask()
  const { wrapper, page } = readPage(document)
  const { nodes } = page
  const view = createView({
    nodes,
    templates: code.templates,
    plain: adoptPlainNodes(wrapper, nodes),
  })
  await nextTask()
  // The first use of Intl loads its data.
  plural({ language: document.documentElement.lang, other: '' }, 0)
  await nextTask()
  const replayInput = recordEarlyInput(wrapper)
  createPageApp(page, view, code, plugins).mount(wrapper)
  // Components apply stored state as they mount. What the reader just did comes after, and wins.
  await nextTick()
  replayInput()
  await nextTick()
  wrapper.setAttribute('data-ready', '')
}
