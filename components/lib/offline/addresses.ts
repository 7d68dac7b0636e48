/** Whether an address is the worker's business. `scope` is the site's, with its path prefix. */
export function isOurs(url: string, scope: string): boolean {
  if (!url.startsWith(scope)) return false
  const path = new URL(url).pathname.slice(new URL(scope).pathname.length - 1)
  // Another site may lie below this one, with an endpoint and a dashboard of its own.
  return !/^\/api(\/|$)|\/api\/feedback$|\/(_admin|__parboil)(\/|$)/.test(path)
}

/** Such a file has a hash in its name, and never changes. */
export const isHashed = (url: string, scope: string): boolean =>
  url.startsWith(`${scope}assets/parboil/`)

export const isPage = (url: string): boolean => /(\/|\.html)$/.test(url)

/** An address such as `book.pdf` or `login.php`, which the browser opens better by itself. */
export const isDownload = (url: string): boolean =>
  /\.(?!html$)[a-z]\w*$/i.test(new URL(url).pathname)

/** Sites on one origin share its caches. The number is the version of the format. */
export const cacheName = (scope: string): string => `parboil-offline:1:${scope}`

/** The one address under which a file is kept. Of a page's query, only its script takes notice. */
export function keyOf(address: string, scope: string): string {
  const { origin, pathname, search } = new URL(address, scope)
  const url = origin + pathname.replace(/\/index\.html$/, '/')
  return isPage(url) || isHashed(url, scope) ? url : url + search
}

/** The keys of those addresses that are the site's. */
export function keysOf(addresses: string[], base: string, scope: string): string[] {
  const keys = addresses.flatMap((address) => {
    try {
      return keyOf(new URL(address, base).href, scope)
    } catch {
      return []
    }
  })
  return [...new Set(keys)].filter((key) => isOurs(key, scope))
}
