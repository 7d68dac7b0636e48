import type { Settings } from '../../settings/settings.js'
import { fold } from '../source/site-files.js'
import { type Route, single } from './routes.js'

/** A page that a theme has asked for with `addPage`. */
export interface AddedPage {
  /** Without the site's prefix: `/meal-plan/`. */
  path: string
  /** In English. */
  title: string
  template: string
  /** The key of site.yml that removes the page when it is `false`. */
  setting?: string
}

/** The routes of those that are wanted, and whose paths are free. Of two with one path, the first. */
export function addedRoutes(pages: AddedPage[], taken: string[], { custom }: Settings): Route[] {
  if (pages.length === 0) return []
  const paths = new Set(taken.map(fold))
  return pages.flatMap((page) => {
    const isFree = !paths.has(fold(page.path))
    paths.add(fold(page.path))
    const isOff = page.setting !== undefined && custom[page.setting] === false
    return isFree && !isOff ? single(page.path, { kind: 'added', page }) : []
  })
}
