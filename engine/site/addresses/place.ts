import type { Problem } from '../../common/problems.js'
import type { Entry } from '../../content/entry.js'
import type { Settings } from '../../settings/settings.js'
import { newestFirst, numberer, oldestFirst } from '../order.js'
import type { SitePost } from '../post.js'
import type { TermIndex } from '../terms.js'
import type { Archive } from './archives.js'
import { assignIds } from './ids.js'
import { pagePosition } from './page-tree.js'
import { permalinkOf } from './permalink.js'
import { ENGINE_FOLDER, isReserved } from './reserved.js'
import { folderPath, urlOf } from './urls.js'
import { warnOfWindowsPaths } from './windows.js'

interface Placed {
  entry: Entry
  slug: string
  /** The slugs of the pages or folders above it, and its own. */
  slugs: string[]
  path: string
  parent: Placed | undefined
}

/** The nearest page above a position, and the slugs that lead to it. A folder may have no page. */
function ancestry(
  folders: string[],
  pages: Map<string, Placed>,
): { parent?: Placed; above: string[] } {
  for (let depth = folders.length; depth > 0; depth--) {
    const parent = pages.get(folders.slice(0, depth).join('/'))
    if (parent) return { parent, above: [...parent.slugs, ...folders.slice(depth)] }
  }
  return { above: folders }
}

/** Gives each entry an address and an id of its own. The result is newest first. */
export function placePosts(
  entries: Entry[],
  terms: TermIndex,
  archives: Map<string, Archive>,
  settings: Settings,
  problems: Problem[],
): SitePost[] {
  const owners = new Map<string, string>()
  const pages = new Map<string, Placed>()
  const firstFree = numberer()

  function place(entry: Entry, position: string[]): Placed {
    const isPage = entry.type === 'page'
    const { parent, above } = ancestry(position.slice(0, -1), pages)
    const plainPath = (slug: string): string =>
      isPage ? folderPath([...above, slug]) : permalinkOf(settings.permalink, entry, slug, terms)
    const wanted = plainPath(entry.slug)
    // Where the slug is not what leads into one of the engine's folders, no number after it helps.
    const isTrapped = ENGINE_FOLDER.test(wanted) && ENGINE_FOLDER.test(plainPath(`${entry.slug}-2`))
    const pathOf = (slug: string): string =>
      isTrapped ? plainPath(slug).replace(ENGINE_FOLDER, '/$1-2') : plainPath(slug)
    const slug = firstFree(wanted, entry.slug, (it) => {
      const path = pathOf(it)
      return owners.has(path) || isReserved(path, isPage, archives, settings)
    })
    const path = pathOf(slug)
    if (path !== wanted) {
      const owner = owners.get(wanted)
      const cause = owner
        ? `${owner} already has the address ${wanted}`
        : `Parboil keeps the address ${wanted} for itself`
      const fix = isTrapped
        ? 'Rename the folder, category or permalink that the address starts with.'
        : `Give it a slug of its own, like slug: ${slug}`
      problems.push({
        level: 'warning',
        file: entry.file,
        message: `${cause}, so this is at ${path}. ${fix}`,
      })
    }
    owners.set(path, entry.file)
    const placed = { entry, slug, slugs: [...above, slug], path, parent }
    if (!pages.has(position.join('/'))) pages.set(position.join('/'), placed)
    return placed
  }

  const depth = (position: string[]): number => Math.max(1, position.length)
  const placed = entries
    .map((entry) => ({ entry, position: pagePosition(entry, settings.language) }))
    .sort((a, b) => depth(a.position) - depth(b.position) || oldestFirst(a.entry, b.entry))
    .map(({ entry, position }) => place(entry, position))
  const paths = placed.map(({ path, entry }) => ({ path, file: entry.file }))
  warnOfWindowsPaths(paths, archives, problems)
  const ids = assignIds(placed, problems)
  return placed
    .map(({ entry, slug, path, parent }): SitePost => ({
      // Spelled out, as V8 gives each spread copy a class of its own, which slows every use of it.
      file: entry.file,
      type: entry.type,
      title: entry.title,
      date: entry.date,
      time: entry.time,
      draft: entry.draft,
      excerpt: entry.excerpt,
      terms: entry.terms,
      template: entry.template,
      image: entry.image,
      firstPicture: entry.firstPicture,
      aliases: entry.aliases,
      references: entry.references,
      recipe: entry.recipe,
      fields: entry.fields,
      id: ids.get(entry.file) ?? slug,
      slug,
      path,
      url: urlOf(path, settings),
      parent: (parent && ids.get(parent.entry.file)) ?? null,
      formerIds: [],
      links: {},
      pictures: {},
      thumbnail: null,
      reviews: [],
    }))
    .sort(newestFirst)
}
