const YOUTUBE = /^((www|m|music)\.)?(youtube(-nocookie)?\.com|youtu\.be)$/
const VIMEO = /^(www\.|player\.)?vimeo\.com$/

/** `90`, `90s` or `1m30s`. */
function secondsOf(time: string): number {
  const [, hours = 0, minutes = 0, seconds = 0] = /^(?:(\d+)h)?(?:(\d+)m)?(\d+)?/.exec(time) ?? []
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
}

function youtube({ hostname, pathname, searchParams: query }: URL): string | null {
  const path = hostname === 'youtu.be' ? /^\/([\w-]+)/ : /^\/(?:embed|shorts|live|v)\/([\w-]+)/
  const id = path.exec(pathname)?.[1] ?? query.get('v') ?? ''
  if (!/^[\w-]+$/.test(id)) return null
  const start = secondsOf(query.get('t') ?? query.get('start') ?? '')
  return `https://www.youtube-nocookie.com/embed/${id}?autoplay=1${start ? `&start=${start}` : ''}`
}

function vimeo({ pathname, searchParams: query }: URL): string | null {
  const [, id, key = query.get('h')] =
    /^\/(?:video\/|channels\/[^/]+\/)?(\d+)(?:\/([\da-f]+))?\/?$/.exec(pathname) ?? []
  // An unlisted video plays only with its key.
  const unlisted = key ? `&h=${encodeURIComponent(key)}` : ''
  return id ? `https://player.vimeo.com/video/${id}?autoplay=1&dnt=1${unlisted}` : null
}

/** The host and the player of a YouTube or Vimeo video. The player starts at once. */
export function playerOf(url: URL): { host: string; src: string } | null {
  const [host, src] = YOUTUBE.test(url.hostname)
    ? ['YouTube', youtube(url)]
    : ['Vimeo', VIMEO.test(url.hostname) ? vimeo(url) : null]
  return src ? { host, src } : null
}
