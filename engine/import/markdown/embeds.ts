import { escapeHtml } from '../../common/escape.js'

const YOUTUBE = /^(?:(?:www|m|music)\.)?(?:youtube(?:-nocookie)?\.com|youtu\.be)$/

function secondsOf(time: string): number {
  const [, hours = 0, minutes = 0, seconds = 0] = /^(?:(\d+)h)?(?:(\d+)m)?(\d+)?/.exec(time) ?? []
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
}

function youtube({ hostname, pathname, searchParams: query }: URL): string | null {
  const path = hostname === 'youtu.be' ? /^\/([\w-]+)/ : /^\/(?:embed|shorts|live|v)\/([\w-]+)/
  const list = query.get('list')
  const id = path.exec(pathname)?.[1] ?? query.get('v') ?? (list ? 'videoseries' : '')
  if (!/^[\w-]+$/.test(id)) return null
  const player = new URL(`https://www.youtube-nocookie.com/embed/${id}`)
  const start = secondsOf(query.get('t') ?? query.get('start') ?? '')
  if (list) player.searchParams.set('list', list)
  if (start) player.searchParams.set('start', String(start))
  return player.href
}

function vimeo({ pathname, searchParams: query }: URL): string | null {
  const [, id, key = query.get('h')] =
    /^\/(?:video\/|channels\/[^/]+\/)?(\d+)(?:\/([\da-f]+))?\/?$/.exec(pathname) ?? []
  // An unlisted video plays only with its key.
  const unlisted = key ? `&h=${encodeURIComponent(key)}` : ''
  return id ? `https://player.vimeo.com/video/${id}?dnt=1${unlisted}` : null
}

/** A player that sets no tracking cookies, if the address is that of a YouTube or Vimeo video. */
export function playerFor(address: string, title = ''): string | null {
  const absolute = address.replace(/^\/\//, 'https://')
  if (!URL.canParse(absolute)) return null
  const url = new URL(absolute)
  const isVimeo = /^(?:www\.|player\.)?vimeo\.com$/.test(url.hostname)
  const src = isVimeo ? vimeo(url) : YOUTUBE.test(url.hostname) ? youtube(url) : null
  if (!src) return null
  const name = escapeHtml(title || `${isVimeo ? 'Vimeo' : 'YouTube'} video`)
  return `<iframe src="${escapeHtml(src)}" title="${name}" width="560" height="315" loading="lazy" allowfullscreen></iframe>`
}

/** HTML for an address that WordPress would embed: a player, or else a link. */
export function embed(address: string): string {
  const url = escapeHtml(address)
  if (/\.(mp3|m4a|ogg|wav|flac)(\?|$)/i.test(address))
    return `<audio controls src="${url}"></audio>`
  if (/\.(mp4|m4v|webm|ogv|mov)(\?|$)/i.test(address))
    return `<video controls src="${url}"></video>`
  return playerFor(address) ?? `<a href="${url}">${url}</a>`
}
