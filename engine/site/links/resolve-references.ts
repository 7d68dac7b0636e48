import type { Problem } from '../../common/problems.js'
import type { Reference } from '../../content/recipe.js'
import { decodeAddress, isInternal, readTarget } from '../../formats/markdown/targets.js'
import { isLinkOrEscape } from '../../formats/shortcodes/placeholder.js'
import { slugify } from '../../formats/slug.js'
import { urlOf, withoutPrefix } from '../addresses/urls.js'
import { thumbnailOf } from '../pictures/thumbnail.js'
import type { Destination, Referrer } from '../post.js'
import { linkFollower } from '../redirects/rules.js'
import { brokenLinkExplainer } from './broken-links.js'
import { type Found, type TargetFinder, targetFinder, type Targets } from './find-target.js'
import { folderLister } from './folders.js'
import type { Media } from './media.js'

/** What a reference means, and the query and fragment to put after its address. */
function lookUp(
  { target, isPicture }: Reference,
  post: Referrer,
  find: TargetFinder,
  language: string,
): [Found | undefined, string] {
  const { path, rest, isName, isWikilink } = readTarget(target)
  const search = isPicture ? find.file : isName ? find.named : find.page
  if (isWikilink && !isPicture && path.includes('#')) {
    const [name = '', ...headings] = path.split('#')
    const heading = headings.at(-1) ?? ''
    const found = name ? search(name.trim(), post) : { path: post.path }
    const fragment = heading.startsWith('^') ? '' : slugify(heading, language)
    if (found) return [found, fragment && `#${encodeURIComponent(fragment)}`]
  }
  const found = search(path, post)
  if (found) return [found, rest]
  // A file's own name may have a `#`, `?` or `%` in it.
  return [find.file(decodeAddress(target), post) ?? find.file(target, post), '']
}

/** The post's references, with its `image`. */
export function referencesOf({ image, references }: Referrer): Reference[] {
  const isListed = references.some(({ target, isPicture }) => isPicture && target === image)
  const own = image && !isListed ? [{ target: image, line: undefined, isPicture: true }] : []
  return [...own, ...references].filter(({ target }) => isInternal(target))
}

/**
 * Fills in each post's `links`, `pictures` and `thumbnail`, and warns of what is broken. On a site
 * that `hasEleventyFiles` with another tool, an unknown address from the root is taken to be that tool's.
 */
export function resolveReferences(
  targets: Targets,
  widgets: Referrer,
  media: Media,
  hasEleventyFiles: boolean,
  problems: Problem[],
): void {
  const { posts, settings } = targets
  const explain = brokenLinkExplainer(targets)
  const follow = linkFollower(settings)
  let find: TargetFinder | undefined
  let listFolder: ReturnType<typeof folderLister> | undefined

  function resolve(reference: Reference, post: Referrer): Destination | null {
    find ??= targetFinder(targets)
    let [found, rest] = lookUp(reference, post, find, settings.language)
    for (const target of found || reference.isPicture ? [] : follow(reference.target)) {
      if (!isInternal(target)) return { url: target }
      ;[found, rest] = lookUp({ ...reference, target }, widgets, find, settings.language)
      if (found) break
    }
    if (found && 'path' in found) return { url: urlOf(found.path, settings) + rest }
    if (found && 'source' in found) {
      return { url: urlOf(media.publish(found.source), settings) + rest, source: found.source }
    }
    if (!found && hasEleventyFiles && reference.target.startsWith('/')) {
      const { path, rest } = readTarget(reference.target)
      return { url: urlOf(withoutPrefix(path, settings), settings) + rest }
    }
    if (reference.isOptional || (!found && isLinkOrEscape(reference.target))) return null
    const message = explain(reference, found?.draft)
    problems.push({ level: 'warning', file: post.file, line: reference.line, message })
    return null
  }

  for (const post of [...posts, widgets]) {
    post.references = post.references.flatMap((it) =>
      it.isOptional && it.target.endsWith('/')
        ? (listFolder ??= folderLister(targets))(it, post)
        : it,
    )
    const resolved = referencesOf(post).map((it) => ({ ...it, destination: resolve(it, post) }))
    const table = (isPicture: boolean): Referrer['links'] =>
      Object.fromEntries(
        resolved
          .filter((it) => it.isPicture === isPicture)
          .map((it) => [it.target, it.destination]),
      )
    post.links = table(false)
    post.pictures = table(true)
    post.thumbnail = thumbnailOf(post)
  }
}
