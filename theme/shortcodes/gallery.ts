import { __, html, type Markup } from 'parboil'
import { checkNames, unnamed } from './check-attributes.js'
import type { ShortcodeArgs } from './add-defaults.js'

const SIZES = '(min-width: 44rem) 21rem, 48vw'

/** `[gallery a.jpg b.jpg]`, `[gallery photos/]`, or Markdown's pictures within `[gallery]…[/gallery]`. */
export default (args: ShortcodeArgs): Markup | null => {
  const { attributes, content, files, warn } = args
  checkNames(args, ['caption'])
  const names = unnamed(args)
  if (names.length === 0 && !content) {
    return warn('Name its pictures or their folder, like [gallery a.jpg b.jpg] or [gallery ./].')
  }
  const pictures = names.flatMap(files)
  if (pictures.length === 0 && !content) return null
  const items = pictures.map(({ url, srcset, width, height }, at) => {
    const alt = __('Picture {number} of {total}', { number: at + 1, total: pictures.length })
    return html`<a href="${url}"><img src="${url}" srcset="${srcset}" sizes="${srcset && SIZES}" width="${width}" height="${height}" alt="${alt}" loading="lazy"></a>`
  })
  return html`
    <figure class="gallery">
      <div class="gallery__pictures">${items}${content}</div>
      ${attributes.caption && html`<figcaption>${attributes.caption}</figcaption>`}
    </figure>`
}
