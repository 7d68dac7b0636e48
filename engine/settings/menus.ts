import { isRecord } from '../common/is-record.js'
import { nearMiss } from '../common/near-miss.js'
import type { Report } from '../common/report.js'
import type { Yaml } from '../formats/data/yaml.js'

/** A menu item as `site.yml` has it. */
export interface MenuEntry {
  title: string | null
  /** A slug, a path or a full address. */
  target: string
  children: MenuEntry[]
  line?: number
}

const KEYS = ['title', 'url', 'children']
const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '')

/** Reads `menus:`. An item that cannot be read is reported, and its children take its place. */
export function readMenus(yaml: Yaml, report: Report): Record<string, MenuEntry[]> {
  function readItem(item: unknown, path: PropertyKey[]): MenuEntry[] {
    const line = yaml.lineOf(path)
    const group = isRecord(item) ? item : { url: item }
    const children = readList(group.children, [...path, 'children'])
    const target = textOf(group.url)
    if (!target) {
      const fix = 'Write a slug, a path, or both parts, like - { title: About, url: /about/ }'
      report.warn(line, `This menu item has no url, so it is left out. ${fix}`)
      return children
    }
    for (const key of Object.keys(group).filter((key) => !KEYS.includes(key))) {
      const meant = nearMiss(key, KEYS)
      const fix = meant ? `Did you mean "${meant}"?` : 'It can have title, url and children.'
      report.warn(yaml.lineOf([...path, key]), `A menu item has no "${key}". ${fix}`)
    }
    return [{ title: textOf(group.title) || null, target, children, line }]
  }

  function readList(list: unknown, path: PropertyKey[]): MenuEntry[] {
    if (list === undefined || list === null) return []
    if (!Array.isArray(list)) return readItem(list, path)
    return list.flatMap((item, index) => readItem(item, [...path, index]))
  }

  const menus = yaml.written.menus ?? {}
  if (!isRecord(menus)) {
    const message = 'Each menu needs a name. Under menus:, write "  primary: [about, contact]"'
    report.warn(yaml.lineOf(['menus']), message)
    return {}
  }
  return Object.fromEntries(
    Object.entries(menus).map(([name, list]) => [name, readList(list, ['menus', name])]),
  )
}
