import { addToHead, html, type Markup } from 'parboil'
import type { Frame } from '../lib/screen.js'

/** A screen's heading, and what the last form had to say. */
export default ({ title, frame }: { title: string; frame: Frame }): Markup => {
  addToHead(html`<title>${title} – ${frame.site.title}</title>`)
  return html`
    <h1>${title}</h1>
    ${
      frame.notices.length > 0 &&
      html`
      <div class="notices">
        ${frame.notices.map(
          ({ text, isError }) =>
            html`<p class="notice" role="${isError ? 'alert' : 'status'}">${text}</p>`,
        )}
      </div>`
    }`
}
