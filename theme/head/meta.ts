import {
  getCanonicalUrl,
  getOption,
  getPost,
  getTheArchiveTitle,
  getTheExcerpt,
  getThePostThumbnailUrl,
  getTheTitle,
  homeUrl,
  html,
  is404,
  isHome,
  isSearch,
  isSingular,
  type Markup,
} from 'parboil'
import { absolute } from '../lib/absolute.js'

const property = (name: string, content: string | null): Markup | null =>
  content ? html`<meta property="${name}" content="${content}">` : null

/** What search engines, feed readers and link previews read. */
export default (): Markup => {
  const site = getOption('title')
  const title = isSingular() ? getTheTitle() : isHome() ? site : getTheArchiveTitle()
  const description = (isSingular() && getTheExcerpt()) || getOption('description') || title
  const picture = isSingular() ? getThePostThumbnailUrl(getPost(), 'social') : null
  const canonical = getCanonicalUrl()
  return html`
    <meta name="description" content="${description}">
    ${(is404() || isSearch()) && html`<meta name="robots" content="noindex">`}
    ${canonical && html`<link rel="canonical" href="${canonical}">`}
    ${getOption('url') && html`<link rel="alternate" type="application/rss+xml" title="${site}" href="${homeUrl('/feed/index.xml')}">`}
    ${property('og:type', isSingular() ? 'article' : 'website')}
    ${property('og:site_name', site)}
    ${property('og:title', title)}
    ${property('og:description', description)}
    ${property('og:url', canonical)}
    ${property('og:image', picture && absolute(picture))}
    ${property('article:published_time', isSingular() ? getPost().date : null)}
    ${picture && html`<meta name="twitter:card" content="summary_large_image">`}`
}
