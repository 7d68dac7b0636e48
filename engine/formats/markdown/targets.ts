export const PICTURE = /\.(jpe?g|png|gif|webp|avif|hei[cf]|svg|bmp)$/i

const ROOT = String.raw`\{\{-?\s*site\.(?:base)?url\s*-?\}\}`
const JEKYLL = String.raw`\{%-?\s*(?:post_url|link)\s([^{}\n]+?)-?%\}`
const HUGO = String.raw`\{\{[<%]\s*(?:rel)?ref\s+(?!\s)(?:path=)?["\x60]?([^{}"\x60\n]+?)["\x60]?(?<!\s)\s*[>%]\}\}`
const FILTERED = String.raw`\{\{\s*["']([^{}"'\n]+)["']\s*\|\s*(?:(?:relative|absolute)_url|prepend:\s*site\.baseurl)\s*\}\}`
const TAG = `${JEKYLL}|${HUGO}|${FILTERED}`

/** A link's destination that starts with one of Jekyll's or Hugo's tags. */
export const TEMPLATED = new RegExp(String.raw`(?:(?:${ROOT})+/?(?:${TAG})?|${TAG})[^\s(){}]*`, 'y')
const STARTS_AT_ROOT = new RegExp(`^(?:${ROOT})+/?`)
const STARTS_WITH_TAG = new RegExp(`^(?:${TAG})(.*)$`, 's')

/** Whether an address leads to another page or file of the same site. */
export const isInternal = (address: string): boolean =>
  !/^\s*(?:$|[#?]|\/\/|[a-z][a-z\d+.-]+:)/i.test(address)

/** Undoes percent-encoding, and leaves a stray `%` as it is. */
export const decodeAddress = (address: string): string =>
  address.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run)
    } catch {
      return run
    }
  })

export interface Target {
  /** Not percent-encoded. Empty for the post itself. */
  path: string
  /** The query and fragment. */
  rest: string
  /** Whether it names a post or file wherever that is, as a wikilink does. */
  isName: boolean
  isWikilink: boolean
}

function split(address: string): Pick<Target, 'path' | 'rest'> {
  const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(address) ?? []
  return { path: decodeAddress(path).replaceAll('\\', '/'), rest }
}

/** What an `href` or `src` asks for, in any of the syntaxes that `linkSyntax` reads. */
export function readTarget(written: string): Target {
  const address = written.trim()
  const wikilink = /^!?\[\[([^|]*)(?:\|.*)?\]\]$/s.exec(address)?.[1]
  if (wikilink) return { path: wikilink, rest: '', isName: true, isWikilink: true }
  const plain = /^(\{|%7B)/.test(address)
    ? decodeAddress(address).replace(STARTS_AT_ROOT, '/').replace(/^\/\{/, '{')
    : address
  const [, jekyll, hugo, filtered, after = ''] = STARTS_WITH_TAG.exec(plain) ?? []
  const name = (jekyll ?? hugo)?.trim()
  const path = name ?? filtered?.replace(/^\/?/, '/')
  return { ...split(path ? path + after : plain), isName: Boolean(name), isWikilink: false }
}

/** The attributes that hold addresses, by element. */
export const ADDRESSES = new Map([
  ['a', ['href']],
  ['area', ['href']],
  ['img', ['src', 'srcset']],
  ['source', ['src', 'srcset']],
  ['video', ['src', 'poster']],
  ['audio', ['src']],
  ['track', ['src']],
  ['iframe', ['src']],
  ['embed', ['src']],
  ['object', ['data']],
])

/** Each candidate of a `srcset`: its address, then its size and comma. */
export const SRCSET = /([^\s,](?:\S*[^\s,])?)([^,]*,?)/g
