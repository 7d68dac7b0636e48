import type { Problem } from '../../common/problems.js'
import type { Entry } from '../../content/entry.js'
import { slugify } from '../../formats/slug.js'
import type { Settings } from '../../settings/settings.js'
import { oldestFirst } from '../order.js'
import type { SitePost } from '../post.js'
import { addressOf } from '../redirects/match.js'
import { fold } from '../source/site-files.js'
import { isEnginePath } from './reserved.js'
import { FEED_FILE, fileOf, readAddress, ROBOTS_FILE, SITEMAP_FILE } from './urls.js'
import { buildableName } from './windows.js'

const HTML = /\.html?$/i

/** The address of an alias that no refresh page can stand for: `/?p=12`, or `/soup.html/2/`. */
export function pagelessAliasOf(alias: string, settings: Settings): string | null {
  if (!/\?|\.html\//.test(alias)) return null
  const { path, query } = readAddress(alias, settings)
  if (/\.html\/./.test(path)) return path
  return path === '/' && query.size > 0 ? addressOf(path, query) : null
}

/** The path of a refresh page for an address, or null if no file in the output can have it. */
function pagePath(written: string): string | null {
  const names = written
    .replace(/^\/\.\//, '/')
    .replace(/\/index\.html$/, '/')
    .split('/')
    .filter(Boolean)
  const isUnfit = (name: string): boolean =>
    /^\.|[\\\p{Cc}\p{Cs}<>:"|?*]/u.test(name) || Buffer.byteLength(name) > 240
  if (names.some(isUnfit) || Buffer.byteLength(written) > 600) return null
  return HTML.test(names.at(-1) ?? '') ? `/${names.join('/')}` : ['', ...names, ''].join('/')
}

const pathOf = (alias: string, settings: Settings): string | null =>
  pagePath(readAddress(alias, settings).path)

const pathAliases = ({ aliases }: Pick<Entry, 'aliases'>, settings: Settings): string[] =>
  aliases.filter((alias) => !pagelessAliasOf(alias, settings))

function idAt(
  path: string,
  { type }: Pick<Entry, 'type'>,
  { permalink, language }: Settings,
): string {
  const names = path.replace(HTML, '').split('/').filter(Boolean)
  if (type === 'page') return names.map((name) => slugify(name, language)).join('/')
  // A pattern such as /%year%-%postname%.html puts more than the slug into the last name.
  const shape = (/[^/]*%postname%[^/.]*/.exec(permalink)?.[0] ?? '')
    .replace('%postname%', '(.+)')
    .replace(/%(year|monthnum|day)%/g, String.raw`\d+`)
    .replace(/%\w+%/g, '.+?')
  const last = names.at(-1) ?? ''
  return slugify(new RegExp(`^${shape}$`).exec(last)?.[1] ?? last, language)
}

/** The ids that a post would have had at its aliases, even if another post has them now. */
export function aliasIds(post: Pick<Entry, 'type' | 'aliases'>, settings: Settings): string[] {
  const paths = pathAliases(post, settings).flatMap((alias) => pathOf(alias, settings) ?? [])
  return paths.map((path) => idAt(path, post, settings))
}

const isBuildable = (path: string): boolean =>
  path.split('/').every((name) => buildableName(name) === name)

const foldersOf = (file: string): string[] =>
  [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index))

/** Tells whether a file can join the output, on any file system, and if so adds it. */
function outputClaims(existing: string[]): (file: string) => boolean {
  const files = new Set(existing.map(fold))
  const folders = new Set([...files].flatMap(foldersOf))
  return (wanted) => {
    const file = fold(wanted)
    const above = foldersOf(file)
    if (files.has(file) || folders.has(file) || above.some((it) => files.has(it))) return false
    files.add(file)
    for (const folder of above) folders.add(folder)
    return true
  }
}

/** Makes a function that gives the path of an address's refresh page, if there is room for one. */
export function pageClaims(existing: string[]): (address: string) => string | undefined {
  const claim = outputClaims(existing)
  return (address) => {
    const path = pagePath(address)
    return path && isBuildable(path) && !isEnginePath(fold(path)) && claim(fileOf(path))
      ? path
      : undefined
  }
}

/** Gives each post its `formerIds`, and returns the posts by the paths that redirect to them. */
export function placeAliases(
  posts: SitePost[],
  outputFiles: () => string[],
  settings: Settings,
  problems: Problem[],
): Map<string, SitePost> {
  const redirects = new Map<string, SitePost>()
  const moved = posts.filter(({ aliases }) => aliases.length > 0).sort(oldestFirst)
  if (moved.length === 0) return redirects
  const claim = outputClaims([...outputFiles(), FEED_FILE, SITEMAP_FILE, ROBOTS_FILE])
  const ids = new Set(posts.map(({ id }) => id))

  for (const post of moved) {
    for (const alias of pathAliases(post, settings)) {
      const warn = (why: string): void => {
        const message = `The alias "${alias}" gets no redirect. ${why}`
        problems.push({ level: 'warning', file: post.file, message })
      }
      const path = pathOf(alias, settings)
      if (path === null) {
        warn('It is no address within this site. Write one like /old-name/')
        continue
      }
      // What lay below a post, such as its second page, was no name of it.
      const isPart = post.path !== '/' && path.startsWith(post.path)
      const id = isPart ? '' : idAt(path, post, settings)
      if (id && !ids.has(id)) post.formerIds.push(id)
      ids.add(id)
      // In Obsidian an alias is another name, and often the slug in other letters.
      const isOwn = (alias.includes('/') ? path : fold(path)) === post.path
      if (isOwn || redirects.get(path) === post) continue
      if (!isBuildable(path)) {
        warn('Windows does not allow that name. Build on another system, or remove the alias.')
      } else if (!isEnginePath(fold(path)) && claim(fileOf(path))) redirects.set(path, post)
      else {
        const owner = redirects.get(path)?.file ?? 'A page or file'
        warn(`${owner} has that address already. Remove the alias, or correct it.`)
      }
    }
  }
  return redirects
}
