import type { Entry } from '../../content/entry.js'
import type { Settings } from '../../settings/settings.js'
import { groupBy } from '../order.js'
import type { TermIndex } from '../terms.js'
import { isEnginePath } from './reserved.js'
import type { Subject } from './routes.js'
import { folderPath } from './urls.js'

export interface Archive {
  subject: Subject
  files: Iterable<string>
}

/** How much of `YYYY-MM-DD` names each period. */
const PERIODS = [
  ['year', 4],
  ['month', 7],
  ['day', 10],
] as const

/** Every archive by path. They are known before posts are placed, so no post can displace one. */
export function listArchives(
  entries: Entry[],
  terms: TermIndex,
  { archives: wanted }: Settings,
): Map<string, Archive> {
  const listed = entries.filter(({ type }) => type !== 'page')
  const archives = new Map<string, Archive>()
  const add = (path: string, subject: Subject, group: Entry[]): void => {
    if (!isEnginePath(path)) archives.set(path, { subject, files: group.map(({ file }) => file) })
  }
  if (wanted.includes('type')) {
    for (const [type, group] of groupBy(listed, ({ type }) => [type])) {
      add(folderPath([type]), { kind: 'type', type }, group)
    }
  }
  for (const [period, length] of PERIODS.filter(([period]) => wanted.includes(period))) {
    const groups = groupBy(listed, ({ date }) => (date ? [date.slice(0, length)] : []))
    for (const [date, group] of groups) {
      add(`/${date.replaceAll('-', '/')}/`, { kind: 'date', period, date }, group)
    }
  }
  for (const { path, term, files } of terms.archives) {
    archives.set(path, { subject: { kind: 'term', term }, files })
  }
  return archives
}
