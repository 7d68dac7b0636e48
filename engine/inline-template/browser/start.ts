import { nextTick } from 'vue'
import { type Components, createPageApp } from '../app.js'
import { createView, type Render } from '../view.js'
import { recordEarlyInput } from './early-input.js'
import { adoptPlainNodes } from './plain-nodes.js'
import { readPage } from './read-page.js'

/** The default export of a page's script. */
export interface PageCode {
  templates: Render[]
  components: Components
}

let started = false

/** Unlike a timer, a message is not held back in a background tab. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel()
  port2.postMessage(0)
  return new Promise((resolve) => (port1.onmessage = resolve))
}

/** Hydrates the page. The script of a fetched page calls this too, to no effect. */
export async function start({ templates, components }: PageCode): Promise<void> {
  if (started) return
  started = true
  // Running the modules and hydrating are two tasks, so that a slow phone can answer in between.
  await nextTask()
  const { wrapper, page } = readPage(document)
  const replayInput = recordEarlyInput(wrapper)
  const { nodes } = page
  const view = createView({ nodes, templates, plain: adoptPlainNodes(wrapper, nodes) })
  createPageApp(page, view, components).mount(wrapper)
  // Components apply stored state as they mount. What the reader just did comes after, and wins.
  await nextTick()
  replayInput()
  await nextTick()
  wrapper.setAttribute('data-ready', '')
}
