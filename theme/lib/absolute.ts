import { getOption } from 'parboil'

/** A link with the site's origin before it, if site.yml has a `url`. */
export function absolute(url: string): string {
  if (url.startsWith('//')) return `https:${url}`
  return url.startsWith('/') ? getOption('origin') + url : url
}
