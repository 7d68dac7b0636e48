import type { Entry } from '../../../content/entry.js'
import { decodeAddress } from '../../../formats/markdown/targets.js'
import { isWindowsName } from '../../../formats/windows-names.js'
import type { Settings } from '../../../settings/settings.js'
import { listArchives } from '../../../site/addresses/archives.js'
import { permalinkOf } from '../../../site/addresses/permalink.js'
import { ENGINE_FOLDER, isReserved } from '../../../site/addresses/reserved.js'
import { folderPath } from '../../../site/addresses/urls.js'
import { numberer } from '../../../site/order.js'
import { fold } from '../../../site/source/site-files.js'
import { indexTerms } from '../../../site/terms.js'
import type { ImportRecord } from '../../record.js'
import { modelOf } from '../../existing.js'
import type { Planned } from './plan.js'

/** Names that stand for their folder, or that a build skips. */
const UNFIT = /^(_?index|readme|node_modules)$/
const MAX_DEPTH = 20

/** A post's folder depends on its body. Until that is read, it is planned under posts/. */
export const asRecipeFile = (file: string): string =>
  file.replace(/^content\/posts\//, 'content/recipes/')

function depthOf(post: Planned): number {
  let depth = 0
  for (let above = post.parent; above && depth <= MAX_DEPTH; above = above.parent) depth++
  return depth
}

/**
 * Gives each post a slug, an id and a file that nothing else has. What the site has already comes
 * first, then public posts, and of those the ones whose slug needs no change.
 */
export function nameFiles(
  posts: Planned[],
  own: Entry[],
  settings: Settings,
  record: ImportRecord,
): void {
  const entries = [...own, ...posts.map(({ entry }) => entry)]
  const terms = indexTerms(entries, settings)
  const archives = listArchives(entries, terms, settings)
  const existing = modelOf(own, settings)
  const paths = new Set([...existing.posts.map(({ path }) => path), ...existing.redirects.keys()])
  const ids = new Set(existing.byId.keys())
  const files = new Set<string>()
  const firstFree = numberer()
  const slugsOf = (post?: Planned): string[] =>
    post ? [...slugsOf(post.parent), post.entry.slug] : []

  for (const post of posts) if (depthOf(post) > MAX_DEPTH) post.parent = undefined
  const rank = ({ source, entry, stub }: Planned): number =>
    (record.get(source) ? 0 : 8) +
    (entry.draft ? 4 : 0) +
    (entry.slug === decodeAddress(stub.slug) ? 0 : 2) +
    (entry.type === 'page' ? 0 : 1)
  for (const post of posts) {
    const old = record.get(post.source)
    if (old) files.add(fold(old.file.replace(/^content\/recipes\//, 'content/posts/')))
    if (old?.id) ids.add(old.id)
  }

  for (const post of posts.toSorted((a, b) => depthOf(a) - depthOf(b) || rank(a) - rank(b))) {
    const { entry, parent } = post
    const isPage = entry.type === 'page'
    const above = slugsOf(parent)
    const pathOf = (slug: string): string =>
      isPage ? folderPath([...above, slug]) : permalinkOf(settings.permalink, entry, slug, terms)
    const isTrapped = ENGINE_FOLDER.test(pathOf(`${entry.slug}-2`))
    const isTaken = (slug: string): boolean =>
      paths.has(pathOf(slug)) ||
      (!isTrapped && isReserved(pathOf(slug), isPage, archives, settings))
    const old = record.get(post.source)
    entry.slug = old?.slug ?? firstFree(pathOf(entry.slug), entry.slug, isTaken)
    paths.add(pathOf(entry.slug))

    const usualId = [...above, entry.slug].join('/')
    post.id = old?.id ?? firstFree('id', usualId, (id) => ids.has(id))
    ids.add(post.id)
    entry.id = post.id === usualId ? null : post.id

    const folder =
      parent?.entry.file.replace(/\.md$/, '') ?? `content/${isPage ? 'pages' : 'posts'}`
    const fileOf = (name: string): string => `${folder}/${name}.md`
    const isUsed = (name: string): boolean =>
      UNFIT.test(name) ||
      !isWindowsName(name) ||
      files.has(fold(fileOf(name))) ||
      [fileOf(name), asRecipeFile(fileOf(name))].some((file) => record.has(file))
    entry.file = old?.file ?? fileOf(firstFree(folder, entry.slug, isUsed))
    files.add(fold(entry.file))
  }
}
