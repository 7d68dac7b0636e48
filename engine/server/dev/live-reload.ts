import { escapeHtml } from '../../common/escape.js'
import type { DevSite } from './dev-site.js'

export const RELOAD_SCRIPT_PATH = '/__parboil/reload.js'
export const RELOAD_EVENTS_PATH = '/__parboil/events'

/** Only visible tabs listen, since a browser allows one server just six connections. */
export const RELOAD_SCRIPT = `{
  const { src, dataset } = document.currentScript
  let events
  const listen = () => {
    events?.close()
    if (document.hidden) return
    events = new EventSource(new URL('events', src))
    events.onmessage = ({ data }) => data !== dataset.version && location.reload()
  }
  document.addEventListener('visibilitychange', listen)
  listen()
}
`

export function withLiveReload(html: string, basePath: string, version: string): string {
  const src = escapeHtml(basePath + RELOAD_SCRIPT_PATH.slice(1))
  const end = html.lastIndexOf('</body>')
  const script = `<script defer src="${src}" data-version="${version}"></script>\n`
  return end < 0 ? html + script : html.slice(0, end) + script + html.slice(end)
}

/** Sends the site's version now and after each change, so a change is never missed. */
export function versionEvents(site: DevSite, version: string): Response {
  let send: (version: string) => void
  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      send = (it) => controller.enqueue(Buffer.from(`retry: 500\ndata: ${it}\n\n`))
      site.listeners.add(send)
      send(version)
    },
    cancel: () => void site.listeners.delete(send),
  })
  const headers = { 'content-type': 'text/event-stream', 'cache-control': 'no-store' }
  return new Response(body, { headers })
}
