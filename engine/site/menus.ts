import type { Problem } from '../common/problems.js'
import { translator } from '../settings/languages/dictionary.js'
import type { MenuEntry } from '../settings/menus.js'
import { type Settings, SETTINGS_FILE } from '../settings/settings.js'
import type { Route } from './addresses/routes.js'
import { urlOf } from './addresses/urls.js'
import { postFinder } from './links/find-post.js'
import type { SitePost } from './post.js'
import { subjectTitle } from './subject-title.js'

export interface MenuLink {
  title: string
  url: string
  /** The route that it leads to, if it leads to the top of one. */
  path: string | null
  children: MenuLink[]
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path).normalize('NFC')
  } catch {
    return path
  }
}

/** Turns the menus of `site.yml` into links. A broken item gives its place to its children. */
export function resolveMenus(
  posts: SitePost[],
  routes: Map<string, Route>,
  settings: Settings,
  problems: Problem[],
): Map<string, MenuLink[]> {
  const menus = Object.entries(settings.menus)
  if (menus.length === 0) return new Map()
  const __ = translator(settings.text)
  const findPost = postFinder(posts, settings.language)

  function routeOf(name: string): Route | undefined {
    const path = `/${name}/`.replace(/\/+/g, '/')
    const direct =
      routes.get(path) ?? routes.get(path.slice(0, -1)) ?? routes.get(path.toLowerCase())
    const named = routes.get(findPost(name)?.path ?? '')
    return name.startsWith('/') ? (direct ?? named) : (named ?? direct)
  }

  function linkOf(target: string): Omit<MenuLink, 'children'> | undefined {
    if (/^(https?:\/\/|mailto:|tel:|#)\S/i.test(target)) {
      return { title: target.replace(/^\w+:\/*|^#|\/$/g, ''), url: target, path: null }
    }
    const [, written = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(target) ?? []
    const name = decoded(written)
    const route = routeOf(name)
    if (route) {
      const title =
        route.path === '/' && route.subject.kind === 'home'
          ? __('Home')
          : subjectTitle(route.subject, settings)
      return { title, url: urlOf(route.path, settings) + rest, path: rest ? null : route.path }
    }
    // A file in static/ has no route.
    const file = /^(?:\/[^/]+)*\/([^/]+\.\w+)$/.exec(name)?.[1]
    return file ? { title: file, url: urlOf(name, settings) + rest, path: null } : undefined
  }

  function resolve({ title, target, children: below, line }: MenuEntry): MenuLink[] {
    const link = linkOf(target)
    if (!link) {
      const message =
        `The menu item "${target}" leads to nothing that is published, so it is left out. Write ` +
        'the slug of a page or recipe, a path like /tag/quick/, or an address with https://'
      problems.push({ level: 'warning', file: SETTINGS_FILE, line, message })
    }
    const children = below.flatMap(resolve)
    return link ? [{ ...link, title: title ?? link.title, children }] : children
  }

  return new Map(menus.map(([name, items]) => [name, items.flatMap(resolve)]))
}
