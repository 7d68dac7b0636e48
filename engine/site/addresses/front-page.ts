import type { Problem } from '../../common/problems.js'
import { type Settings, SETTINGS_FILE } from '../../settings/settings.js'
import { postFinder } from '../links/find-post.js'
import type { SitePost } from '../post.js'

export interface FrontPages {
  frontPage?: SitePost
  postsPage?: SitePost
}

/** Finds the pages that `frontPage` and `postsPage` name. */
export function findFrontPages(
  posts: SitePost[],
  settings: Settings,
  problems: Problem[],
): FrontPages {
  const find = postFinder(
    posts.filter(({ type }) => type === 'page'),
    settings.language,
  )
  function warn(key: keyof FrontPages, message: string): void {
    problems.push({ level: 'warning', file: SETTINGS_FILE, line: settings.lines[key], message })
  }
  function pageOf(key: keyof FrontPages): SitePost | undefined {
    const name = settings[key]
    const page = name ? find(name) : undefined
    if (name && !page) {
      warn(
        key,
        `${key} is "${name}", but no published page has that slug. Correct it, or add the page to content/pages/.`,
      )
    }
    return page
  }
  const frontPage = pageOf('frontPage')
  const postsPage = pageOf('postsPage')
  if (!postsPage || (frontPage && frontPage !== postsPage)) return { frontPage, postsPage }
  warn(
    'postsPage',
    'postsPage has no effect until frontPage names another page, like frontPage: welcome',
  )
  return { frontPage }
}
