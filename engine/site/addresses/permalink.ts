import type { Entry } from '../../content/entry.js'
import type { TermIndex } from '../terms.js'
import { folderPath } from './urls.js'

/** Fills in a `permalink` pattern. A tag that the post has no value for is left out. */
export function permalinkOf(pattern: string, entry: Entry, slug: string, terms: TermIndex): string {
  const [year, monthnum, day] = entry.date?.split('-') ?? []
  const first = (taxonomy: string): string | undefined =>
    terms.of(entry, taxonomy)[0]?.slugs.join('/')
  const plain: Record<string, string | undefined> = {
    postname: slug,
    type: entry.type,
    year,
    monthnum,
    day,
  }
  const filled = pattern
    .replace(/\.html$/, '')
    .replace(/%(\w+)%([-_]?)/g, (_, tag: string, joint: string) => {
      const value =
        tag === 'category'
          ? (first(tag) ?? 'uncategorized')
          : tag === 'author'
            ? first(tag)
            : plain[tag]
      return value ? value + joint : ''
    })
  const path = folderPath(filled.split('/').map((name) => name.replace(/-$/, '')))
  return pattern.endsWith('.html') ? `${path.slice(0, -1)}.html` : path
}
