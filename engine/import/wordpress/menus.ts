import { groupBy } from '../../site/order.js'
import { archivePaths } from './links.js'
import { htmlToText } from '../markdown/text.js'
import type { Plan } from './plan/plan.js'
import { oldArchive } from './plan/terms.js'
import type { Item } from './wxr/item.js'
import { pathKey } from './wxr/old-site.js'
import { firstMeta } from './wxr/read-item.js'
import { isPublic } from './wxr/visibility.js'

type MenuItem = string | { title?: string; url: string; children?: MenuItem[] }

const MAX_DEPTH = 5

/** The old site's menus for site.yml. The export does not say which was in the header, so names do. */
export function menusOf(plan: Plan, address: (url: string) => string): Record<string, MenuItem[]> {
  const { survey, posts } = plan
  const archives = archivePaths(plan)
  const open = posts.filter(({ stub }) => isPublic(stub, survey))
  const paths = new Map(open.map(({ stub, path }) => [stub.id, path]))
  const field = (item: Item, name: string): string => firstMeta(item, `_menu_item_${name}`)

  function urlOf(item: Item): string | undefined {
    if (field(item, 'type') === 'post_type') return paths.get(field(item, 'object_id'))
    if (field(item, 'type') !== 'taxonomy') return address(field(item, 'url')).replace(/^#.*/, '')
    const term = survey.termsById.get(field(item, 'object_id'))
    return term && archives.get(pathKey(oldArchive({ ...term, name: '' }, survey)))
  }

  function below(parent: string, items: Item[], depth: number): MenuItem[] {
    const own = items.filter((item) => (field(item, 'menu_item_parent') || '0') === parent)
    return own.flatMap((item) => {
      const children = depth < MAX_DEPTH ? below(item.id, items, depth + 1) : []
      const [url, title] = [urlOf(item), htmlToText(item.title)]
      if (!url) return children
      if (!title && children.length === 0) return url
      return { ...(title && { title }), url, ...(children.length > 0 && { children }) }
    })
  }

  const items = survey.menuItems
    .filter((it) => it.status === 'publish')
    .sort((a, b) => a.order - b.order)
  const menus = [...groupBy(items, ({ terms }) => terms.map(({ slug }) => slug))]
    .map(([name, own]): [string, MenuItem[]] => [name, below('0', own, 1)])
    .filter(([, menu]) => menu.length > 0)
  const main = [
    /^primary$/,
    /primary|main|header|haupt|top/,
    menus.length === 1 ? /^(?!.*(footer|social))/ : /^$/,
  ]
    .map((pattern) => menus.find(([name]) => pattern.test(name)))
    .find(Boolean)
  if (main) main[0] = 'primary'
  return Object.fromEntries(menus)
}
