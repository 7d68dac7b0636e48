import type { MenuLink } from '../../site/menus.js'
import { context } from '../context.js'

/** A link in a menu. */
export interface MenuItem {
  title: string
  url: string
  /** Whether it leads to this page, or to the first page of this list. */
  isCurrent: boolean
  children: MenuItem[]
}

/** The items of a menu under `menus:` in `site.yml`. Empty if there is no such menu. */
export function getMenu(name: string): MenuItem[] {
  const { site, route } = context()
  const itemOf = ({ title, url, path, children }: MenuLink): MenuItem => ({
    title,
    url,
    isCurrent: path === route.base || path === route.path,
    children: children.map(itemOf),
  })
  return (site.menus.get(name) ?? []).map(itemOf)
}
