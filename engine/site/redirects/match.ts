import { PICTURE } from '../../formats/markdown/targets.js'
import { fold } from '../source/site-files.js'

export interface Redirect {
  /** What `addressOf` gives. */
  from: string
  /** Percent-encoded: a path with the site's prefix, or a full address. */
  to: string
}

export interface RedirectTable {
  exact: Redirect[]
  /** Each `from` has a `*`, which its `to` may repeat. */
  patterns: Redirect[]
}

export interface Match {
  to: string
  isExact: boolean
  /** The names in the query that it matched. */
  names: string[]
}

/** What WordPress adds to a picture's name for each size of it. */
const SIZE = /(-scaled|-rotated)?(-\d{1,5}x\d{1,5})?(?=\.\w{3,4}$)/

/** A decoded path without the site's prefix, and its query in a fixed order and spelling. */
export function addressOf(path: string, query: Iterable<[string, string]>): string {
  const sorted = new URLSearchParams([...query])
  sorted.sort()
  return path.normalize('NFC') + (sorted.size > 0 ? `?${sorted}` : '')
}

/** Equal for `/Soup`, `/soup/` and `/soup/index.html`. */
export const keyOf = (address: string): string =>
  fold(address).replace(/\/(index\.html)?(?=\?|$)/, '')

export const encodeNames = (path: string): string =>
  path.split('/').map(encodeURIComponent).join('/')

/** What the `*` of a pattern stands for in an address, if that fits. */
export function starIn(pattern: string, address: string): string | undefined {
  const [before = '', after = ''] = pattern.split('*')
  const end = address.length - after.length
  const fits =
    end >= before.length &&
    fold(address.slice(0, before.length)) === fold(before) &&
    fold(address.slice(end)) === fold(after)
  return fits ? address.slice(before.length, end) : undefined
}

/** Where a pattern sends an address, which it takes with and without a slash at its end. */
export function applyPattern({ from, to }: Redirect, address: string): string | undefined {
  if (from.includes('?') !== address.includes('?')) return undefined
  const twin = address.replace(/\/?(?=\?|$)/, (slash) => (slash ? '' : '/'))
  const star = starIn(from, address) ?? starIn(from, twin)
  if (star === undefined) return undefined
  const text = /\?.*\*/.test(from) ? (new URLSearchParams(`a=${star}`).get('a') ?? '') : star
  return to.replace('*', () => encodeNames(text))
}

/** Makes a function that finds the redirect for a request. One for its query comes first. */
export function redirectFinder({
  exact,
  patterns,
}: RedirectTable): (path: string, query: URLSearchParams) => Match | undefined {
  const targets = new Map(exact.toReversed().map(({ from, to }) => [keyOf(from), to]))
  return (path, query) => {
    const pairs = [...query].slice(0, 20)
    for (const part of [pairs, ...pairs.map((pair) => [pair]), []]) {
      const address = addressOf(path, part)
      const names = part.map(([name]) => name)
      const to =
        targets.get(keyOf(address)) ??
        (PICTURE.test(address) ? targets.get(keyOf(address.replace(SIZE, ''))) : undefined)
      if (to) return { to, isExact: true, names }
      const [filled] = patterns.flatMap((pattern) => applyPattern(pattern, address) ?? [])
      if (filled) return { to: filled, isExact: false, names }
    }
    return undefined
  }
}
