import { escapeHtml } from '../../common/escape.js'
import { ADDRESSES, SRCSET } from '../../formats/markdown/targets.js'
import { isLinkOrEscape, ownedBy } from '../../formats/shortcodes/placeholder.js'
import type { Settings } from '../../settings/settings.js'
import { addedAttributes } from '../pictures/attributes.js'
import { thumbnailInBody } from '../pictures/thumbnail.js'
import type { Referrer } from '../post.js'

const TAG = /<!--[^]*?-->|<\/a>|<([a-z]+)\s(?:[^>"]|"[^"]*")*>/g
const ATTRIBUTE = /\s([^\s=]+)="([^"]*)"/g
const FOOTNOTE = /href="(#fn-[\w-]+)" id="fnref-[\w-]+"/g
const ESCAPES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '\u00a0' }

const unescape = (value: string): string =>
  value.replace(/&(amp|lt|gt|quot|nbsp);/g, (_, name: string) => ESCAPES[name] ?? '')

/**
 * Points the links and pictures in a piece of a post's body at what they were found to mean. Of a
 * broken link only its text stays, and of a missing picture its alt text. A body that `isGuest` on
 * another post's page does not have that page's main picture.
 */
export function resolveLinks(
  body: string,
  post: Referrer,
  { basePath }: Settings,
  isGuest = false,
): string {
  let html = post.id === undefined ? body : ownedBy(body, post.id)
  // A guest's footnotes stay on its own page.
  if (isGuest)
    html = html.replace(FOOTNOTE, (_, note) => `href="${escapeHtml(post.url ?? '')}${note}"`)
  if (post.references.length === 0 && basePath === '/') return html

  function urlFor(target: string, isPicture: boolean): string | null {
    const table = isPicture ? post.pictures : post.links
    if (Object.hasOwn(table, target)) return table[target]?.url ?? null
    const lacksPrefix = /^\/(?!\/)/.test(target) && !target.startsWith(basePath)
    return lacksPrefix ? basePath + target.slice(1) : target
  }

  const candidates = (srcset: string): string =>
    [...srcset.matchAll(SRCSET)]
      .flatMap(([, target = '', size = '']) => {
        const url = urlFor(target, true)
        return url ? [url + size.replace(/,$/, '')] : []
      })
      .join(', ')

  function responsive(tag: string, written: Map<string, string>): string {
    const target = unescape(written.get('src') ?? '')
    const picture = Object.hasOwn(post.pictures, target) && post.pictures[target]?.picture
    if (!picture) return tag
    const isMain = !isGuest && target === thumbnailInBody(post)
    return `${tag.replace(/\s*\/?>$/, '')}${addedAttributes(written, picture, isMain, basePath)}>`
  }

  /** What stands for the end of the broken link that is open. */
  let brokenEnd: string | undefined
  return html.replace(TAG, (tag, element: string = '') => {
    if (tag === '</a>' && brokenEnd !== undefined) {
      const end = brokenEnd
      brokenEnd = undefined
      return end
    }
    const wanted = element === 'form' ? ['action'] : ADDRESSES.get(element)
    if (!wanted) return tag
    let isBroken = false
    const written = new Map<string, string>()
    const changed = tag.replace(ATTRIBUTE, (attribute, name: string, value: string) => {
      written.set(name, value)
      if (!wanted.includes(name) || !value) return attribute
      const isPicture = element === 'img' || name === 'poster'
      const url =
        name === 'srcset' ? candidates(unescape(value)) : urlFor(unescape(value), isPicture)
      if (!url && name !== 'srcset') isBroken = true
      return url ? ` ${name}="${escapeHtml(url)}"` : ''
    })
    if (!isBroken && element === 'img') return responsive(changed, written)
    if (!isBroken || (element !== 'a' && element !== 'img')) return changed
    const isEscape = isLinkOrEscape(written.get('href') ?? '')
    if (element === 'a') brokenEnd = isEscape ? ']' : ''
    return isEscape ? '[' : escapeHtml(unescape(written.get('alt') ?? ''))
  })
}
