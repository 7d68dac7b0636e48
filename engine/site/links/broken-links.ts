import { posix } from 'node:path'
import { nearMiss } from '../../common/near-miss.js'
import type { Reference } from '../../content/recipe.js'
import { decodeAddress, readTarget } from '../../formats/markdown/targets.js'
import { isLinkOrEscape } from '../../formats/shortcodes/placeholder.js'
import { isMedia } from '../source/site-files.js'
import type { Targets } from './find-target.js'

/** Each search for a near miss reads every name, so a site gets only so many. */
const SEARCHES = 50

const stem = (path: string): string =>
  posix.basename(path.replace(/\/index\.\w+$/, '')).replace(/\.\w+$/, '')

/** Makes a function that says what is wrong with a reference, and how to mend it. */
export function brokenLinkExplainer({
  posts,
  files,
}: Targets): (reference: Reference, draft?: string) => string {
  let searches = 0
  function closest(path: string, candidates: () => [name: string, fix: string][]): string {
    if (searches++ >= SEARCHES) return ''
    const fixes = new Map(candidates())
    const name = stem(path)
    const fix = fixes.get(nearMiss(name, [...fixes.keys()]) ?? name)
    return fix ? ` Did you mean ${fix}?` : ''
  }

  return ({ target, isPicture }, draft) => {
    const { path } = readTarget(target)
    const shown = `"${isLinkOrEscape(target) ? `[[${path}]]` : decodeAddress(target)}"`
    if (draft) {
      return `The link ${shown} leads to ${draft}, which is a draft or is held back. Publish that, or remove the link.`
    }
    if (/^www\./i.test(path)) return `The address ${shown} needs https:// at its start.`
    if (isPicture || isMedia(path)) {
      const what = `The ${isPicture ? 'picture' : 'file'} ${shown}`
      const [one, other] = files.named(posix.basename(path))
      if (other) return `${what} could be ${one} or ${other}. Write its folder too.`
      const hint = closest(path, () => files.all.map((file) => [stem(file), file]))
      return `${what} is missing.${hint} Put it beside this file or in static/, or correct its name.`
    }
    const hint = closest(path, () =>
      posts.flatMap(({ slug, title, path }) => [
        [slug, path],
        [title, path],
      ]),
    )
    const fix = /\.(?!mdx?$|markdown$|cook$|html?$)[a-z]\w*$/i.test(path)
      ? 'Put a file of this kind in static/, or remove the link.'
      : 'Correct it, or remove the link.'
    return `The link ${shown} leads nowhere.${hint} ${fix}`
  }
}
