import { type Component, defineComponent, getCurrentInstance, reactive } from 'vue'
import { isRecord } from '../../common/is-record.js'
import { deepFreeze, registryOf } from '../app.js'
import { mergeData } from '../merge.js'
import { type Data, PAGE_SCRIPT_ID, type PageData } from '../page-data.js'
import { createView, type ViewOptions } from '../view.js'
import { adoptPlainNodes } from './plain-nodes.js'
import { readPage } from './read-page.js'
import type { PageCode, PageRest } from './start.js'

interface Fetched {
  page: PageData
  code: Omit<PageCode, 'rest'>
  plain: ViewOptions['plain']
}

const TIMEOUT_MS = 20_000
const pages = new Map<string, Promise<Fetched>>()
const stylesheets = new Map<string, Promise<unknown>>()

function sameOrigin(address: string, base: string): URL {
  const url = new URL(address, base)
  if (url.origin !== location.origin) throw new Error(`${url.href} is not on this site.`)
  return url
}

/** Adds the stylesheets that this page lacks, in the fetched page's order. */
function addStylesheets(source: Document, base: string): Promise<unknown> {
  const linksOf = (it: Document): HTMLLinkElement[] => [
    ...it.head.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]'),
  ]
  const present = new Map(linksOf(document).map((link) => [link.href, link]))
  let next: HTMLLinkElement | null = null
  const loads = linksOf(source)
    .reverse()
    .map((wanted) => {
      const { href, origin } = new URL(wanted.getAttribute('href') ?? '', base)
      if (origin !== location.origin) return undefined
      const link =
        present.get(href) ??
        Object.assign(document.createElement('link'), { rel: 'stylesheet', href })
      if (!link.isConnected) {
        stylesheets.set(href, new Promise((resolve) => (link.onload = link.onerror = resolve)))
        document.head.insertBefore(link, next)
      }
      next = link
      return stylesheets.get(href)
    })
  return Promise.all(loads)
}

async function loadCode(url: URL): Promise<Fetched['code']> {
  const rest: PageRest = (await import(url.href)).default
  return {
    ...rest,
    components: Object.assign({}, ...(await Promise.all(rest.eager.map(rest.load)))),
  }
}

async function fetchPage(address: string): Promise<Fetched> {
  const response = await fetch(address, {
    mode: 'same-origin',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
  if (!response.ok) throw new Error(`${address} answered ${response.status}.`)
  const source = new DOMParser().parseFromString(await response.text(), 'text/html')
  const { wrapper, page } = readPage(source)
  const script = source.querySelector(`body > script#${PAGE_SCRIPT_ID}`)?.getAttribute('data-rest')
  const [code] = await Promise.all([
    script ? loadCode(sameOrigin(script, response.url)) : { templates: [], components: {} },
    addStylesheets(source, response.url),
  ])
  return { page, code, plain: adoptPlainNodes(wrapper, page.nodes) }
}

/** Adds what `store` lacks, and changes nothing that it has. */
function fillIn(store: Data, more: Data): void {
  for (const [key, value] of Object.entries(more)) {
    const known = store[key]
    if (key === '__proto__') continue
    if (!Object.hasOwn(store, key)) store[key] = value
    else if (isRecord(known) && isRecord(value)) fillIn(known, value)
  }
}

function componentOf({ page, code, plain }: Fetched, node: number): Component {
  // What both pages set alike is the app's shared state. The rest belongs to the fetched page.
  const here = readPage(document).page
  const differs = ([key, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(here.data?.[key])
  const own = reactive(
    Object.fromEntries(Object.entries(structuredClone(page.data ?? {})).filter(differs)),
  )
  const render = createView({ nodes: page.nodes, templates: code.templates, plain, own }).inline(
    node,
  )

  return defineComponent({
    setup() {
      const instance = getCurrentInstance()
      if (!instance) return
      // Descendants inherit this context, so the fetched components and globals reach only them.
      const { config, components } = instance.appContext
      const $globals = deepFreeze(mergeData(here.globals ?? {}, page.globals ?? {}))
      fillIn(config.globalProperties.$store, structuredClone(page.store ?? {}))
      instance.appContext = {
        ...instance.appContext,
        components: { ...components, ...registryOf(code) },
        // Inherited, since Vue's development build warns when some of its keys are read.
        config: Object.create(config, {
          globalProperties: { value: { ...config.globalProperties, $globals } },
        }),
      }
    },
    render() {
      return render(this)
    },
  })
}

/**
 * Loads the content of another page's `<main>` as a component, with its own components live. With
 * `#name` in the address, it loads the element that has `data-fragment="name"`. If there is none,
 * it loads the `<main>`, or with `exact` fails. Only pages of the same origin load, each once.
 */
export async function loadFragment(address: string, { exact = false } = {}): Promise<Component> {
  const { pathname, search, hash, origin } = sameOrigin(address, location.href)
  const key = origin + pathname + search
  let loading = pages.get(key)
  if (!loading) {
    pages.set(key, (loading = fetchPage(key)))
    loading.catch(() => pages.delete(key))
  }
  const fetched = await loading
  const fragments = new Map([...fetched.page.fragments].reverse())
  const name = decodeURIComponent(hash.slice(1)) || 'main'
  const node = fragments.get(name) ?? (exact ? undefined : fragments.get('main'))
  if (node === undefined) throw new Error(`${address} has no such fragment.`)
  return componentOf(fetched, node)
}
