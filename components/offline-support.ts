import { computed, defineComponent, onMounted, shallowRef, watch, watchEffect } from 'vue'
import { cacheName } from './lib/offline/addresses.js'
import type { Report } from './lib/offline/scope.js'
import type { Notice } from './lib/offline/send-outbox.js'
import { type Reader, useReader } from './lib/reader.js'

const CHOSEN = /^(saved:|shopping|plan)/

/** Every `url` in a stored value, however deep. */
function urlsIn(value: unknown): string[] {
  if (typeof value !== 'object' || !value) return []
  return Object.entries(value).flatMap(([name, it]) =>
    name === 'url' && typeof it === 'string' ? it : urlsIn(it),
  )
}

/** Registers the worker, and tells it what this page loads and what the reader wants kept. */
async function reportTo(worker: string, reader: Reader): Promise<void> {
  const script = new URL(worker, location.href).href
  const scope = new URL('.', script).href
  const known = await navigator.serviceWorker.getRegistration(scope)
  const newest = (it?: ServiceWorkerRegistration) => it?.installing ?? it?.waiting ?? it?.active
  // A page has one worker, and a site's own comes first. Another Parboil site's does not.
  const other = newest(known)?.scriptURL
  if (other && !other.endsWith(script.slice(scope.length - 1))) {
    return void caches.delete(cacheName(scope))
  }
  const registration = await navigator.serviceWorker.register(script)

  // If room runs out, the list comes first, then saved recipes, then the plan from its latest meal.
  const keys = () =>
    [...reader.stored.keys()]
      .filter((key) => CHOSEN.test(key))
      .sort()
      .reverse()
  const chosen = () => keys().flatMap((key) => urlsIn(reader.stored.get(key)))
  const loaded = new Set<string>()
  // The browser's own cache may have an older page than the copy, and must not replace it.
  const isCopy = document.querySelector('.offline-note')
  function report() {
    const message: Report = {
      version: 1,
      page: isCopy ? '' : location.href,
      loaded: isCopy ? [] : [...loaded],
      chosen: chosen(),
    }
    newest(registration)?.postMessage(message)
  }
  let timer: ReturnType<typeof setTimeout>
  function soon() {
    clearTimeout(timer)
    timer = setTimeout(report, 100)
  }
  new PerformanceObserver((list) => {
    const { size } = loaded
    for (const { name } of list.getEntries()) if (name.startsWith(scope)) loaded.add(name)
    if (loaded.size > size) soon()
  }).observe({ type: 'resource', buffered: true })
  watch(() => chosen().join(), report)
  addEventListener('online', soon)
}

/** Makes the site work with no connection, and sends what was written without one. */
export default defineComponent({
  props: {
    /** The service worker's address. There is none in `dev`, or with `offline: false`. */
    worker: { type: String, default: '' },
  },

  setup(props) {
    const reader = useReader()
    const outbox = shallowRef<{ value: Notice[] }>()
    onMounted(() => {
      // Plain http and some private windows have no workers, and the site works without.
      if (props.worker) reportTo(props.worker, reader).catch(() => {})
      watchEffect(async () => {
        if (outbox.value || ![...reader.stored.keys()].some((key) => key.startsWith('outbox')))
          return
        const code = await import('./lib/offline/send-outbox.js').catch(() => null)
        outbox.value ??= code?.sendOutbox(reader)
      })
    })
    return { notices: computed(() => outbox.value?.value ?? []) }
  },
})
