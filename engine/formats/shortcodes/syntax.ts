import { decodeEntities } from '../markdown/markdown.js'

/** The source of a pattern for WordPress's `[name …]`. It captures the name and what follows it. */
export const SHORTCODE = String.raw`\[([a-z][\w-]*)((?:[\s/=][^[\]]*)?)\]`

const TAG = new RegExp(String.raw`${SHORTCODE}|\[/([a-z][\w-]*)\]`, 'iy')
const ATTRIBUTE = /(?:([\w-]+)\s*=\s*)?(?:["“”″]([^"“”″]*)["“”″]|'([^']*)'|(\S+))/g
const LAST_SLASH = /(?<=^|[\s"'“”″])\/$/

export interface Tag {
  /** All of it, as typed. */
  text: string
  name: string
  /** What follows the name. */
  written: string
  /** `[name]`, `[/name]` or `[name /]`. */
  kind: 'open' | 'close' | 'whole'
}

/** The tag that starts at a position, whatever its name. */
export function readTag(source: string, at = 0): Tag | undefined {
  TAG.lastIndex = at
  const [text, name, written = '', closed] = TAG.exec(source) ?? []
  if (text && closed) return { text, name: closed, written, kind: 'close' }
  // [recipes/soup] is a path.
  if (!text || !name || /^\/./s.test(written)) return undefined
  return { text, name, written, kind: LAST_SLASH.test(written) ? 'whole' : 'open' }
}

/** By name in lower case, and those without a name by their place, from "0". */
export function attributesOf(written: string): Map<string, string> {
  let place = 0
  const found = [...written.replace(/^=/, '').replace(LAST_SLASH, '').matchAll(ATTRIBUTE)]
  return new Map(
    found.map(([, name, ...value]) => [
      name?.toLowerCase() ?? String(place++),
      decodeEntities(value.join('')),
    ]),
  )
}
