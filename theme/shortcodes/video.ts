import { __, html, type Markup } from 'parboil'
import { checkNames, unnamed } from './check-attributes.js'
import type { ShortcodeArgs } from './add-defaults.js'
import { playerOf } from './video-player.js'

const FILE = /\.(mp4|m4v|mov|webm)$/i
const IS_REMOTE = /^(https?:)?\/\//i

/** `[video address]`: a link that becomes the player when clicked. Until then, no host is asked. */
export default (args: ShortcodeArgs): Markup | null => {
  const { attributes, content, files, warn } = args
  checkNames(args, ['src', 'url', 'title', 'poster'])
  const address = attributes.src ?? attributes.url ?? unnamed(args).join(' ')
  const remote = IS_REMOTE.test(address) ? URL.parse(address, 'https://localhost') : null
  const player = remote && playerOf(remote)
  if (!player && !FILE.test(remote?.pathname ?? address)) {
    return warn(
      'Give the address of a YouTube or Vimeo video, or a file, like [video kneading.mp4]. Or write \\[ to show the brackets.',
    )
  }
  const href = remote?.href ?? files(address)[0]?.url
  if (!href) return null

  const { title, poster: named } = attributes
  if (named && IS_REMOTE.test(named)) {
    warn(
      'A poster from another site would load before the click. Put the picture beside this file.',
    )
  }
  const [poster] = named && !IS_REMOTE.test(named) ? files(named) : []
  const host = player?.host ?? remote?.hostname
  const name = title ?? __('Video')
  return html`
    <figure class="video">
      <div is="click-to-load" inline-template>
        <div>
          <a v-if="!isLoaded" href="${href}" @click.exact.prevent="load">
            ${poster && html`<img src="${poster.url}" srcset="${poster.srcset}" sizes="${poster.srcset && '(min-width: 44rem) 42rem, 100vw'}" alt="" loading="lazy">`}
            <span class="video__label">
              <b>${title ? html`<span class="screen-reader-text">${__('Play video')}: </span>${title}` : __('Play video')}</b>
              ${host && html`<small>${__('Plays from {host}', { host })}</small>`}
            </span>
          </a>
          <iframe v-else-if="${Boolean(player)}" ref="loaded" src="${player?.src}" title="${name}" allow="autoplay; encrypted-media; fullscreen; picture-in-picture"></iframe>
          <video v-else ref="loaded" src="${href}" aria-label="${name}" controls autoplay playsinline></video>
        </div>
      </div>
      ${content && html`<figcaption>${content}</figcaption>`}
    </figure>`
}
