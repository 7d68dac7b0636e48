import { escapeHtml } from '../../../common/escape.js'
import { decodeEntities } from '../../../formats/markdown/markdown.js'
import type { Attachment, PostContext } from '../wxr/item.js'
import { embed } from '../../markdown/embeds.js'
import type { Handler, Shortcode } from './shortcode-syntax.js'

const figure = (picture: string, words: string): string =>
  `<figure>${picture}${words.trim() && `<figcaption>${words.trim()}</figcaption>`}</figure>`

export const pictureHtml = ({ url, alt }: Attachment): string =>
  `<img src="${escapeHtml(url)}" alt="${escapeHtml(alt)}">`

function caption({ attributes, content }: Shortcode): string {
  const [, picture = content, words = ''] =
    /^\s*((?:<a\s[^>]*>\s*)?<img\s[^>]*>(?:\s*<\/a>)?)([^]*)$/i.exec(content) ?? []
  return figure(picture, attributes.get('caption') ?? words)
}

/** The pictures with these ids, or without ids those of the post. Null if there are none. */
export function gallery(ids: string[], context: PostContext): string | null {
  const named = ids.flatMap((id) => {
    const found = context.attachment(id)
    if (!found) context.note(`Picture ${id} of a gallery is not in the export.`)
    return found ?? []
  })
  const pictures = ids.length > 0 ? named : context.ownAttachments()
  return pictures.map((each) => figure(pictureHtml(each), each.caption)).join('') || null
}

function addressOf({ attributes, content }: Shortcode): string | undefined {
  const values = [attributes.get('src') ?? '', decodeEntities(content).trim()]
  const others = [...attributes].flatMap(([name, value]) => (name === 'poster' ? [] : value))
  return [...values, ...others].find((value) => /^(https?:)?\/\S+$/.test(value))
}

const embedded: Handler = (shortcode) => {
  const address = addressOf(shortcode)
  return address ? embed(address) : null
}

const media =
  (tag: 'audio' | 'video'): Handler =>
  (shortcode) => {
    const address = addressOf(shortcode)
    if (!address) return null
    if (embed(address).startsWith('<iframe')) return embed(address)
    const poster = shortcode.attributes.get('poster')
    const more = poster ? ` poster="${escapeHtml(poster)}"` : ''
    return `<${tag} controls src="${escapeHtml(address)}"${more}></${tag}>`
  }

/** The shortcodes of WordPress itself, and WordPress.com's for videos. */
export function coreShortcodes(context: PostContext): Record<string, Handler> {
  return {
    caption,
    wp_caption: caption,
    embed: embedded,
    youtube: embedded,
    vimeo: embedded,
    audio: media('audio'),
    video: media('video'),
    playlist: () => null,
    gallery: ({ attributes }) =>
      gallery((attributes.get('ids') ?? attributes.get('include'))?.match(/\d+/g) ?? [], context),
  }
}
