import { shortHash } from '../../common/hash.js'
import type { Entry } from '../../content/entry.js'
import { MARKDOWN_EXTENSION } from '../../content/file-name.js'
import { slugify } from '../../formats/slug.js'

/**
 * Where a page stands under content/pages/, as slugs: `about/team.md` and `about/team/index.md` are
 * both `['about', 'team']`. Empty for everything else.
 */
export function pagePosition({ file, type }: Entry, language: string): string[] {
  if (type !== 'page' || !/^content\/pages\//i.test(file)) return []
  const names = file.replace(MARKDOWN_EXTENSION, '').split('/').slice(2)
  if (names.length > 1 && /^index$/i.test(names.at(-1) ?? '')) names.pop()
  return names.map((name) => slugify(name, language) || shortHash(name).slice(0, 8))
}
