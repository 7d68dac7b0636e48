import { posix } from 'node:path'
import { isInside } from '../../common/paths.js'
import type { Entry } from '../../content/entry.js'
import { MARKDOWN_EXTENSION } from '../../content/file-name.js'
import { reasonInPath } from '../../content/holds.js'
import { readTarget } from '../../formats/markdown/targets.js'
import { slugify } from '../../formats/slug.js'
import type { Settings } from '../../settings/settings.js'
import type { Route } from '../addresses/routes.js'
import { FEED_FILE, ROBOTS_FILE, SITEMAP_FILE, withoutPrefix } from '../addresses/urls.js'
import { groupBy } from '../order.js'
import type { Referrer, SitePost } from '../post.js'
import { fold, type SiteFiles } from '../source/site-files.js'

/** All that a link can lead to. */
export interface Targets {
  settings: Settings
  posts: SitePost[]
  /** Drafts and future posts. */
  unpublished: Entry[]
  routes: Map<string, Route>
  redirects: Map<string, SitePost>
  files: SiteFiles
}

/** A path of the site, a file in its folder, or the file of a post that is not published. */
export type Found = { path: string } | { source: string } | { draft: string }

export interface TargetFinder {
  file(path: string, from: Referrer): Found | undefined
  page(path: string, from: Referrer): Found | undefined
  /** By title, file name, alias or slug, wherever the post is. */
  named(name: string, from: Referrer): Found | undefined
}

/** Names that mean a different picture in each post's folder. */
const COVER = /\/(cover|featured?|hero|banner|thumb(nail)?|image|photo|index|main)\.\w+$/i

/** Equal for `/Soup`, `/soup/`, `/soup.html` and `/soup/index.html`. */
const addressKey = (path: string): string => fold(path).replace(/(\/index)?\.html?$|\/$/, '')

/** Equal for `soup`, `soup/`, `soup.md` and `soup/index.md`. */
const fileKey = (path: string): string =>
  fold(path)
    .replace(MARKDOWN_EXTENSION, '')
    .replace(/\/(_?index)?$/, '')

/** `a/b/c`, `b/c` and `c`. */
const endings = (key: string): string[] =>
  key.split('/').map((_, index, names) => names.slice(index).join('/'))

function first<Item>(items: Item[], find: (item: Item) => Found | undefined): Found | undefined {
  for (const item of items) {
    const found = find(item)
    if (found) return found
  }
  return undefined
}

export function targetFinder(targets: Targets): TargetFinder {
  const { settings, posts, unpublished, routes, redirects, files } = targets
  // Oldest first, so that a new namesake takes over no link.
  const entries: (Entry | SitePost)[] = [...posts.toReversed(), ...unpublished]
  const slugOf = (name: string): string => slugify(name, settings.language)
  const byFile = groupBy(entries, ({ file }) => [fileKey(file)])
  const byEnding = groupBy(entries, ({ file }) => endings(fileKey(file)))
  const bySlug = groupBy(entries, ({ slug }) => [slug])
  const byTitle = groupBy(entries, ({ title, aliases }) => [title, ...aliases].map(fold))
  const byTitleSlug = groupBy(entries, ({ title }) => [slugOf(title)].filter(Boolean))
  const generated = settings.origin ? [SITEMAP_FILE, FEED_FILE, ROBOTS_FILE] : [ROBOTS_FILE]
  const addresses = new Map([
    ...generated.map((file): [string, string] => [`/${file}`, `/${file}`]),
    ...(settings.origin ? [['/feed', `/${FEED_FILE}`] as const] : []),
    ...[...redirects].map(([path, post]): [string, string] => [addressKey(path), post.path]),
    ...[...routes.keys()].map((path): [string, string] => [addressKey(path), path]),
  ])

  function postOf([entry]: (Entry | SitePost)[] = []): Found | undefined {
    return entry && ('path' in entry ? { path: entry.path } : { draft: entry.file })
  }
  function fileAt(path: string): Found | undefined {
    const source = files.at(path)
    return source ? { source } : undefined
  }
  function postAt(path: string): Found | undefined {
    const twins = byFile.get(fileKey(path))
    const exact = twins?.find(({ file }) => file === path)
    return postOf(exact ? [exact] : twins)
  }
  function pageAt(path: string): Found | undefined {
    const found = routes.has(path) ? path : addresses.get(addressKey(path))
    return found ? { path: found } : undefined
  }

  const beside = (path: string, from: Referrer): string => posix.join(from.file, '..', path)

  /** What a path may mean from the site's root, the likeliest first. */
  function fromRoot(path: string, from: Referrer): string[] {
    if (path.startsWith('/')) return [withoutPrefix(path, settings), path].map(posix.normalize)
    return [posix.join(from.path.replace(/[^/]*$/, ''), path), posix.join('/', path)]
  }

  function fileByPath(path: string, from: Referrer): Found | undefined {
    const places = fromRoot(path, from).flatMap((it) => [
      `static${it}`,
      `content${it}`,
      it.slice(1),
    ])
    return first(path.startsWith('/') ? places : [beside(path, from), ...places], fileAt)
  }

  const heldEntries = [...unpublished, ...posts.filter(({ draft }) => draft)]
  const held = new Set<object>(heldEntries)
  const byFolder = groupBy(entries, ({ file }) => [posix.dirname(file)])
  const heldUsers = groupBy(heldEntries, (entry) =>
    [entry.image ?? [], entry.references.map(({ target }) => target)]
      .flat()
      .map((target) => files.at(posix.join(entry.file, '..', readTarget(target).path))),
  )

  /** A file is found by its name alone only if it is not a draft's, or another post's cover. */
  function isAnothers(source: string, from: Referrer): boolean {
    let folder = posix.dirname(source)
    while (folder !== '.' && !byFolder.has(folder)) folder = posix.dirname(folder)
    const owners = byFolder.get(folder) ?? []
    const isPrivate =
      heldUsers.has(source) || reasonInPath(`${posix.dirname(source)}/`) !== undefined
    if (isPrivate && !held.has(from)) return true
    if (isInside(folder, from.file) || owners.length === 0) return false
    return owners.every((it) => held.has(it)) || COVER.test(source)
  }

  function file(path: string, from: Referrer): Found | undefined {
    const found = fileByPath(path, from)
    if (found) return found
    const [source, rival] = files.named(posix.basename(path)).filter((it) => !isAnothers(it, from))
    return source && !rival ? { source } : undefined
  }

  function page(path: string, from: Referrer): Found | undefined {
    const rooted = fromRoot(path, from)
    const isMarkdown = MARKDOWN_EXTENSION.test(path)
    const name = fileKey(path).replace(/^\.\//, '')
    const namesakes = name.includes('/') ? undefined : byEnding.get(name)
    return (
      (path.startsWith('/') ? undefined : postAt(beside(path.replace(/\.html$/, ''), from))) ??
      (isMarkdown ? undefined : (first(rooted, pageAt) ?? fileByPath(path, from))) ??
      first(rooted, (it) => fileAt(posix.join('static', it, isMarkdown ? '' : 'index.html'))) ??
      first(rooted, (it) => postAt(`content${addressKey(it)}`) ?? postAt(it.slice(1))) ??
      (namesakes?.length === 1 ? postOf(namesakes) : undefined) ??
      first(isMarkdown ? [] : rooted, (it) => {
        const slug = addressKey(it).slice(1)
        return slug.includes('/') ? undefined : postOf(bySlug.get(slugOf(slug)))
      }) ??
      (isMarkdown ? undefined : file(path, from))
    )
  }

  function named(name: string, from: Referrer): Found | undefined {
    return (
      postAt(beside(name, from)) ??
      postOf(byEnding.get(fileKey(name).replace(/^\//, '')) ?? byTitle.get(fold(name))) ??
      page(name, from) ??
      postOf(byTitleSlug.get(slugOf(name)))
    )
  }

  return { file, page, named }
}
