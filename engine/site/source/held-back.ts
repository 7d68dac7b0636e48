import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { counted } from '../../common/counted.js'
import { isHidden, readable, walk } from '../../common/walk.js'
import type { Entry } from '../../content/entry.js'
import { MARKDOWN_EXTENSION } from '../../content/file-name.js'
import { reasonInData } from '../../content/holds.js'
import { clockIn } from '../../formats/time-zone.js'
import type { Settings } from '../../settings/settings.js'
import { groupBy } from '../order.js'

/** A folder or file that a data file of Eleventy's keeps back, and why. */
export type DataHolds = [path: string, reason: string][]

/** Reads `soup.json` beside `soup.md`, and `soups/soups.json`, each also as `.11tydata.json`. */
export function readDataHolds(siteDir: string, files: string[], settings: Settings): DataHolds {
  const posts = new Map(files.map((file) => [file.replace(MARKDOWN_EXTENSION, ''), file]))
  return readable(() => walk(join(siteDir, 'content'), isHidden)).flatMap((name): DataHolds => {
    if (!name.endsWith('.json')) return []
    const file = `content/${name}`
    const stem = file.replace(/(\.11tydata)?\.json$/, '')
    const folder = posix.dirname(file)
    const path = posix.basename(stem) === posix.basename(folder) ? folder : posts.get(stem)
    try {
      const reason =
        path &&
        reasonInData(
          JSON.parse(readFileSync(join(siteDir, file), 'utf8').trim()),
          settings,
          name.startsWith('pages/') ? 'page' : '',
        )
      return reason ? [[path, `${reason} in ${file}`]] : []
    } catch {
      // It is some other file, or one that Eleventy would refuse too.
      return []
    }
  })
}

const SCHEDULED = 'scheduled'

const dueTime = ({ time, holds }: Entry): number =>
  Math.max(time ?? -Infinity, holds?.from ?? -Infinity)

/** The entries that are not published at a moment, each with the reason. */
export function findHeldBack(
  entries: Entry[],
  dataHolds: DataHolds,
  now: number,
): Map<Entry, string> {
  function ownReason(entry: Entry): string | undefined {
    const isOver = (entry.holds?.until ?? Infinity) <= now
    return (
      entry.holds?.reason ?? (isOver ? 'expired' : dueTime(entry) > now ? SCHEDULED : undefined)
    )
  }
  const byPath = new Map(dataHolds)
  for (const { file } of entries.filter((it) => it.holds?.coversFolder && ownReason(it))) {
    byPath.set(posix.dirname(file), `in the folder of ${file}`)
  }
  const inherited = (path: string): string | undefined =>
    path === '.' || byPath.size === 0
      ? undefined
      : (byPath.get(path) ?? inherited(posix.dirname(path)))
  const held = new Map<Entry, string>()
  for (const entry of entries) {
    const reason = ownReason(entry) ?? inherited(entry.file)
    if (reason) held.set(entry, reason)
  }
  return held
}

/** One line on what was held back and why, and when the next post is due. */
export function describeHeldBack(held: Map<Entry, string>, zone: string): string[] {
  if (held.size === 0) return []
  const byReason = groupBy([...held.keys()], (entry) => [held.get(entry)])
  const reasons = [...byReason].map(([reason, { length }]) => `${length} ${reason}`).join(', ')
  const [next] = byReason.get(SCHEDULED)?.sort((a, b) => dueTime(a) - dueTime(b)) ?? []
  const due = next
    ? ` The next, ${next.file}, is due on ${clockIn(zone, dueTime(next))} (${zone}).`
    : ''
  return [`Held back ${counted(held.size, 'post')}: ${reasons}.${due}`]
}
