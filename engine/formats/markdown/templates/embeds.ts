import { escapeHtml } from '../../../common/escape.js'
import { isScriptUrl } from '../../html/script-url.js'
import { parseInline, renderTokens } from '../markdown.js'
import { PICTURE } from '../targets.js'

/** A tag's arguments, by their names in lower case. Those without a name count from "0". */
export type Arguments = Map<string, string>

const ARGUMENT =
  /(?:([\w-]{1,40})\s{0,9}[=:]\s{0,9}(?!\/\/))?(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|`([^`]*)`|([^\s,]+))/g

export function readArguments(text: string): Arguments {
  const found: Arguments = new Map()
  let position = 0
  for (const [, name, ...values] of text
    .replace(/<!--(?:(?!<!--)[^])*?-->/g, '')
    .matchAll(ARGUMENT)) {
    const value = values.join('').replace(/\\"/g, '"').replace(/\s+/g, ' ')
    found.set(name?.toLowerCase() ?? String(position++), value)
  }
  return found
}

export const firstOf = (given: Arguments, ...names: string[]): string | undefined =>
  names.map((name) => given.get(name)).find(Boolean)

const attributes = (values: Record<string, string | undefined>): string =>
  Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeHtml(value)}"`))
    .join('')

const linked = (html: string, href: string | undefined): string =>
  href && html && !isScriptUrl(href) ? `<a${attributes({ href })}>${html}</a>` : html

function figure(given: Arguments): string | undefined {
  const unnamed = [...given.values()].find((value) => PICTURE.test(value))
  const src = firstOf(given, 'src', 'image_path', 'url', 'path', 'image', 'img', 'file') ?? unnamed
  if (!src || /^(page|site|include)\.\w+$/.test(src)) return undefined
  const [title, caption, credit] = [['title'], ['caption', 'description'], ['attr']].map((names) =>
    renderTokens(parseInline(firstOf(given, ...names) ?? '')),
  )
  const pixels = (name: string) => /^(\d+)(?:px)?$/.exec(given.get(name) ?? '')?.[1]
  const alt = firstOf(given, 'alt') ?? (unnamed === given.get('0') ? given.get('1') : '') ?? ''
  const image = `<img${attributes({ src, alt, width: pixels('width'), height: pixels('height') })}>`
  const words = [title && `<b>${title}</b>`, caption, linked(credit ?? '', given.get('attrlink'))]
  const text = words.filter(Boolean).join(' ')
  return `<figure>${linked(image, given.get('link'))}${text && `<figcaption>${text}</figcaption>`}</figure>`
}

function player(given: Arguments, name: string, address: (id: string) => string) {
  const written = firstOf(given, 'id', 'videoid', '0') ?? ''
  const id = /(?:^|[?&]v=|\/)([\w-]+)(?:$|[?&](?!v=))/.exec(written)?.[1]
  if (!id) return undefined
  const title = given.get('title') ?? name
  return `<iframe${attributes({ class: 'player', src: address(id), title, width: '560', height: '315', loading: 'lazy' })} allowfullscreen></iframe>`
}

function youtube(given: Arguments): string | undefined {
  const times = [...given].filter(([name, value]) => /^(start|end)$/.test(name) && Number(value))
  const query = times.length > 0 ? `?${new URLSearchParams(times)}` : ''
  return player(given, 'YouTube', (id) => `https://www.youtube-nocookie.com/embed/${id}${query}`)
}

const vimeo = (given: Arguments): string | undefined =>
  player(given, 'Vimeo', (id) => `https://player.vimeo.com/video/${id}?dnt=1`)

/** These embeds need their makers' scripts, so a link stands for them. */
function post(...path: (string | undefined)[]): string | undefined {
  const isWhole = path.every((part) => part && /^[\w./-]+$/.test(part))
  return isWhole ? `<https://${path.join('/')}>` : undefined
}

const EMBEDS: [name: RegExp, render: (given: Arguments) => string | undefined][] = [
  [/^(figure|image|img|picture|photo)$/, figure],
  [/^youtube(-?lite|_?player)?$/, youtube],
  [/^vimeo(_simple|_?player)?$/, vimeo],
  [/^instagram(_simple)?$/, (it) => post('www.instagram.com/p', firstOf(it, 'id', '0'))],
  [/^(x|tweet|twitter)(_simple)?$/, (it) => post('x.com/i/status', firstOf(it, 'id', '1', '0'))],
  [/^gist$/, (it) => post('gist.github.com', it.get('0'), ...[it.get('1') ?? []].flat())],
]

/** One line of HTML or Markdown for a tag that shows a picture, a video or a post. */
export function embedFor(tag: string, given: Arguments): string | undefined {
  const name = (tag === 'video' && given.get('provider')) || tag
  return EMBEDS.find(([names]) => names.test(name.toLowerCase()))?.[1](given)
}
