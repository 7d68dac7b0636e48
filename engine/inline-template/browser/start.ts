import { nextTick } from 'vue'
import { plural } from '../../settings/languages/fill.js'
import { type AppPlugin, createPageApp, type PageComponents } from '../app.js'
import { createView, type Render } from '../view.js'
import { playAppearTransitions } from './appear.js'
import { recordEarlyInput } from './early-input.js'
import { adoptPlainNodes } from './plain-nodes.js'
import { readPage } from './read-page.js'

/** The default export of a page's script. */
export interface PageCode extends PageComponents {
  templates: Render[]
}

let started = false

/** Unlike a timer, a message is not held back in a background tab. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel()
  port2.postMessage(0)
  return new Promise((resolve) => (port1.onmessage = resolve))
}

/** Hydrates the page. The script of a fetched page calls this too, to no effect. */
export async function start(code: PageCode, plugins: AppPlugin[]): Promise<void> {
  if (started) return
  started = true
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
  createPageApp(page, view, code, plugins).use(playAppearTransitions).mount(wrapper)
  // Components apply stored state as they mount. What the reader just did comes after, and wins.
  await nextTick()
  replayInput()
  await nextTick()
  wrapper.setAttribute('data-ready', '')
}
