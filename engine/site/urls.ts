import type { Settings } from '../content/settings.js'

/** The link to a path of the site, such as `/tag/辣/`. */
export function urlOf(path: string, { basePath }: Settings): string {
  const encoded = /^[\w/.-]*$/.test(path) ? path : path.split('/').map(encodeURIComponent).join('/')
  return basePath + encoded.slice(1)
}

/** The file, relative to the output folder, that a static host serves for a path. */
export function fileOf(path: string): string {
  return path.slice(1) + (path.endsWith('/') ? 'index.html' : '')
}

export function pagedPath(base: string, page: number): string {
  return page > 1 ? `${base}page/${page}/` : base
}

export const THANKS_PATH = '/thank-you/'
