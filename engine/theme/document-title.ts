import { context } from './context.js'
import { getTheArchiveTitle } from './site-tags.js'

export function documentTitle(): string {
  const { route, site } = context()
  const { subject, page } = route
  const { title, description } = site.settings
  const paged = page > 1 ? `Page ${page}` : ''
  const own =
    subject.kind === 'singular'
      ? subject.post.title
      : subject.kind === '404'
        ? 'Page not found'
        : subject.kind === 'thank-you'
          ? 'Thank you'
          : getTheArchiveTitle()
  return [own, paged, route.base === '/' ? description : title].filter(Boolean).join(' – ')
}
