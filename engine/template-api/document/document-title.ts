import { subjectTitle } from '../../site/subject-title.js'
import { context } from '../context.js'
import { __ } from '../tags/text.js'

/** The text of `<title>`, as WordPress puts it together. */
export function documentTitle(): string {
  const { route, site } = context()
  const { title, description } = site.settings
  const paged = route.page > 1 ? __('Page {number}', { number: route.page }) : ''
  const parts =
    route.base === '/'
      ? [title, paged, description]
      : [subjectTitle(route.subject, site.settings), paged, title]
  return parts.filter(Boolean).join(' – ')
}
