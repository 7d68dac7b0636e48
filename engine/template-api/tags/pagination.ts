import { html } from '../../inline-template/html.js'
import type { Markup } from '../../inline-template/markup.js'
import { pagedPath, urlOf } from '../../site/addresses/urls.js'
import { context } from '../context.js'
import { __ } from './text.js'

interface Options {
  prevText?: string | Markup
  nextText?: string | Markup
  /** How many numbers to show at each end, and on each side of the current page. */
  endSize?: number
  midSize?: number
}

/** Links to the other pages of this list, in WordPress's markup. Empty if there is one page. */
export function paginateLinks(options: Options = {}): Markup {
  const { prevText = __('« Previous'), nextText = __('Next »'), endSize = 1, midSize = 2 } = options
  const { route, site } = context()
  const { base, page, pages } = route
  if (pages < 2) return html``
  const link = (to: number, text: unknown, kind = ''): Markup =>
    html`<a class="${kind}page-numbers" href="${urlOf(pagedPath(base, to), site.settings)}">${text}</a>`

  const items: Markup[] = page > 1 ? [link(page - 1, prevText, 'prev ')] : []
  const ends = Math.max(1, endSize)
  const isShown = (n: number): boolean =>
    n <= ends || n > pages - ends || Math.abs(n - page) <= midSize
  for (let n = 1; n <= pages; n++) {
    if (n === page)
      items.push(html`<span aria-current="page" class="page-numbers current">${n}</span>`)
    else if (isShown(n)) items.push(link(n, n))
    else {
      items.push(html`<span class="page-numbers dots">…</span>`)
      const resume = Math.min(n < page ? page - Math.max(0, midSize) : Infinity, pages - ends + 1)
      n = Math.max(n, Math.ceil(resume) - 1)
    }
  }
  if (page < pages) items.push(link(page + 1, nextText, 'next '))
  return html`${items.map((item, index) => [index > 0 && '\n', item])}`
}
