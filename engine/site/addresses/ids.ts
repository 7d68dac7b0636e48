import type { Problem } from '../../common/problems.js'
import type { Entry } from '../../content/entry.js'
import { numberer } from '../order.js'

/**
 * Gives each file an id of its own. A stated id comes first, then the defaults of recipes, since
 * readers' ratings are filed under those.
 */
export function assignIds(
  posts: { entry: Entry; slugs: string[] }[],
  problems: Problem[],
): Map<string, string> {
  const owners = new Map<string, string>()
  const rank = ({ id, type }: Entry): number => (id !== null ? 0 : type === 'recipe' ? 1 : 2)
  const losers: { entry: Entry; id: string }[] = []
  for (const { entry, slugs } of posts.toSorted((a, b) => rank(a.entry) - rank(b.entry))) {
    const id = entry.id ?? slugs.join('/')
    if (owners.has(id)) losers.push({ entry, id })
    else owners.set(id, entry.file)
  }
  const firstFree = numberer()
  for (const { entry, id } of losers) {
    const { file } = entry
    const free = firstFree('', id, (it) => owners.has(it))
    owners.set(free, file)
    if (entry.id !== null) {
      const message = `${owners.get(id)} has the id "${id}" too. Give each its own, with id: ...`
      problems.push({ level: 'error', file, message })
    } else if (entry.type === 'recipe') {
      const message =
        `${owners.get(id)} has the id "${id}", so this recipe's ratings are filed under ` +
        `"${free}". To keep it so, add id: ${free}`
      problems.push({ level: 'warning', file, message })
    }
  }
  return new Map([...owners].map(([id, file]) => [file, id]))
}
