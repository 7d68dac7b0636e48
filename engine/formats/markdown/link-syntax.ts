import type { MarkdownIt, StateInline, Token } from 'markdown-it'
import { PICTURE, TEMPLATED } from './targets.js'

const WIKILINK = /(!?)\[\[([^[\]|\n]+?)(?:\\?\|([^[\]\n]*))?\]\](?!\()/y
/** CommonMark allows no space in a destination, but file names have them. */
const SPACED =
  /[^\s<>()"][^\n<>()"]{0,250}?\.(?:md|jpe?g|png|gif|webp|avif|hei[cf]|svg|pdf)(?=\)|\s+["'])/iy
const PLACED = new Set(['link_open', 'image', 'html_inline'])

/** Where each link, picture and tag starts in the text of its paragraph. */
export const offsets = new WeakMap<Token, number>()

function pushPicture(state: StateInline, name: string, label: string): void {
  const [, words = '', width, height] = /^(.*?)(?:(?:^|\|)(\d+)(?:x(\d+))?)?$/.exec(label) ?? []
  const alt = new state.Token('text', '', 0)
  alt.content = words
  const image = state.push('image', 'img', 0)
  image.attrSet('src', `[[${name}]]`)
  image.attrSet('alt', '')
  if (width) image.attrSet('width', width)
  if (height) image.attrSet('height', height)
  image.children = [alt]
  image.content = words
}

function wikilink(state: StateInline, silent: boolean): boolean {
  WIKILINK.lastIndex = state.pos
  const [whole, embed, written = '', label = ''] = WIKILINK.exec(state.src) ?? []
  const name = written.trim()
  if (!whole || !name || state.pos + whole.length > state.posMax) return false
  const isPicture = Boolean(embed) && PICTURE.test(name)
  // A silent call measures the label of another link, which cannot hold a second one.
  if (!isPicture && (silent || state.linkLevel > 0)) return false
  if (!isPicture) {
    state.push('link_open', 'a', 1).attrSet('href', `[[${name}]]`)
    state.push('text', '', 0).content = label.trim() || name
    state.push('link_close', 'a', -1)
  } else if (!silent) pushPicture(state, name, label.trim())
  state.pos += whole.length
  return true
}

/** Reads wikilinks, and Jekyll's and Hugo's tags as destinations. `readTarget` undoes them. */
export function linkSyntax(markdown: MarkdownIt): void {
  markdown.inline.ruler.before('link', 'wikilink', wikilink)

  const { parseLinkDestination } = markdown.helpers
  markdown.helpers = {
    ...markdown.helpers,
    parseLinkDestination(source, start, end) {
      const plain = parseLinkDestination(source, start, end)
      const isCut = source[plain.pos] === ' ' && !/["'(]/.test(source[plain.pos + 1] ?? '')
      const pattern = source[start] === '{' ? TEMPLATED : isCut ? SPACED : undefined
      if (!pattern) return plain
      pattern.lastIndex = start
      const [str] = pattern.exec(source) ?? []
      const pos = start + (str?.length ?? 0)
      return str && pos <= end ? { ok: true, pos, str } : plain
    },
  }

  markdown.inline.State = class extends markdown.inline.State {
    override push(...args: Parameters<StateInline['push']>): Token {
      const token = super.push(...args)
      if (PLACED.has(token.type)) offsets.set(token, this.pos)
      return token
    }
  }
}
