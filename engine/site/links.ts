import { escapeHtml } from '../escape.js'

const TAG =
  /<(?:a|area|img|source|video|audio|track|iframe|embed|object|form)\s(?:[^>"]|"[^"]*")*>/g
const ADDRESS = / (href|src|poster|data|action|srcset)="([^"]*)"/g

/** Puts the site's path prefix before each address in a body that starts from the site's root. */
export function withPrefix(html: string, basePath: string): string {
  if (basePath === '/') return html
  const prefix = escapeHtml(basePath)
  const prefixed = (url: string): string =>
    /^\/(?!\/)/.test(url) && !url.startsWith(prefix) ? prefix + url.slice(1) : url
  return html.replace(TAG, (tag) =>
    tag.replace(ADDRESS, (_, name: string, value: string) => {
      const changed = name === 'srcset' ? value.replace(/[^\s,]\S*/g, prefixed) : prefixed(value)
      return ` ${name}="${changed}"`
    }),
  )
}
