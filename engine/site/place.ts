import type { Entry } from '../content/entry.js'
import type { Settings } from '../content/settings.js'
import type { Problem } from '../problems.js'
import type { SitePost } from './post.js'
import { urlOf } from './urls.js'

const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)

/** Undated posts follow the dated ones, in the order of their file names. */
const newestFirst = (a: Entry, b: Entry): number =>
  (b.time ?? -Infinity) - (a.time ?? -Infinity) || compare(a.file, b.file)

/** The post that was published first keeps a contested address, as in WordPress. */
const oldestFirst = (a: Entry, b: Entry): number =>
  (a.time ?? Infinity) - (b.time ?? Infinity) || compare(a.file, b.file)

/** Gives each entry an address and an id of its own. The result is newest first. */
export function placePosts(entries: Entry[], settings: Settings, problems: Problem[]): SitePost[] {
  const owners = new Map<string, string>()
  const ids = new Map<string, string>()
  const posts = entries.toSorted(oldestFirst).map((entry): SitePost => {
    const { file } = entry
    let slug = entry.slug
    for (let n = 2; owners.has(slug); n++) slug = `${entry.slug}-${n}`
    owners.set(slug, file)
    const path = `/${slug}/`
    if (slug !== entry.slug) {
      const message =
        `${owners.get(entry.slug)} already has the address /${entry.slug}/, so this is at ` +
        `${path}. Give it a slug of its own, like slug: ${slug}`
      problems.push({ level: 'warning', file, message })
    }
    const id = entry.id ?? slug
    if (ids.has(id)) {
      const message = `${ids.get(id)} has the id "${id}" too. Give each its own, with id: ...`
      problems.push({ level: 'error', file, message })
    }
    ids.set(id, file)
    return { ...entry, id, slug, path, url: urlOf(path, settings) }
  })
  return posts.sort(newestFirst)
}
