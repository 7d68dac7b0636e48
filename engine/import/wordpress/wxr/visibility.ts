import { readDate } from '../../../formats/date.js'
import type { ExportIndex } from './export-index.js'
import type { Item } from './item.js'
import { firstMeta } from './read-item.js'
import { isCard } from './recipe-items.js'

/** The post's own clock time, with the zone that WordPress had then, so that the day stays. */
export function dateOf({ date, dateGmt }: Item): string | undefined {
  const local = readDate(date)
  if (!local) return readDate(dateGmt) ? dateGmt : undefined
  const minutes = Math.round((local.time - (readDate(dateGmt) ?? local).time) / 60_000)
  if (minutes === 0 || Math.abs(minutes) > 14 * 60) return date
  const zone = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16)
  return `${date} ${minutes < 0 ? '-' : '+'}${zone}`
}

const isOpen = ({ status, password }: Item): boolean => status === 'publish' && !password

/** False for one that had missed its schedule, which would go public with the first build. */
function isScheduled(item: Item, { exportedAt }: ExportIndex): boolean {
  const time = readDate(dateOf(item) ?? '')?.time ?? 0
  return item.status === 'future' && !item.password && time > exportedAt
}

/** A recipe does not get its parent's password, so the parent is asked too. */
export function parentOf(item: Item, survey: ExportIndex): Item | undefined {
  const key = item.type === 'wpzoom_rcb' ? '_wpzoom_rcb_parent_post_id' : 'wprm_parent_post_id'
  return survey.byId.get(isCard(item) ? firstMeta(item, key) : item.parent)
}

export function isPublic(item: Item, survey: ExportIndex): boolean {
  const parent = isCard(item) || item.type === 'wp_block' ? parentOf(item, survey) : undefined
  return isOpen(item) && (!parent || isOpen(parent))
}

/** A recipe that stands alone is public only if it had a page of its own. */
export function isDraft(item: Item, survey: ExportIndex): boolean {
  if (item.type === 'wprm_recipe') return !isPublic(item, survey) || !/^[^?]+$/.test(item.link)
  if (isCard(item)) return true
  return !isOpen(item) && !isScheduled(item, survey)
}

/** Whether a recipe or reusable block may be copied into a post. */
export function mayShow(post: Item, part: Item, survey: ExportIndex): boolean {
  if (isDraft(post, survey) || isPublic(part, survey)) return true
  const isOwn = parentOf(part, survey)?.id === post.id
  return (
    isOwn && post.status === 'future' && /^(future|publish)$/.test(part.status) && !part.password
  )
}
