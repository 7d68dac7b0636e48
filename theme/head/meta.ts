import {
  getCanonicalUrl,
  getField,
  getLogoUrl,
  getOption,
  getPost,
  getPosts,
  getQueriedObject,
  getQueriedPosts,
  getTheArchiveTitle,
  getTheExcerpt,
  getThePostThumbnailUrl,
  getTheTitle,
  hasPostThumbnail,
  homeUrl,
  html,
  is404,
  isFrontPage,
  isHome,
  isPaged,
  isSearch,
  isSingular,
  type Markup,
  type Post,
} from 'parboil'
import { absolute } from '../lib/absolute.js'

const property = (name: string, content: string | null): Markup | null =>
  content ? html`<meta property="${name}" content="${content}">` : null

/** The first picture of the page's posts. Without one the logo stands in, but no preview shows SVG. */
function previewPicture(): string | null {
  const firstIn = (posts: Post[]) => posts.find((it) => hasPostThumbnail(it))
  const post =
    firstIn(getQueriedPosts()) ?? (isFrontPage() && !isPaged() && firstIn(getPosts({ limit: 20 })))
  if (post) return getThePostThumbnailUrl(post, 'social')
  const logo = getLogoUrl()
  return logo?.endsWith('.svg') ? null : logo
}

/** What this post or term says of itself, if anything. */
function ownDescription(): string {
  if (isSingular()) return String(getField('seoDescription') ?? '') || getTheExcerpt()
  const subject = getQueriedObject()
  return subject && 'description' in subject ? subject.description : ''
}

const isUnlisted = (): boolean =>
  isSingular()
    ? !getOption('keys').noindex && /^(true|yes)$/i.test(String(getField('noindex')))
    : is404() || isSearch()

/** What search engines, feed readers and link previews read. */
export default (): Markup => {
  const site = getOption('title')
  const title = isSingular() ? getTheTitle() : isHome() ? site : getTheArchiveTitle()
  const description = ownDescription() || getOption('description') || title
  const picture = previewPicture()
  const canonical = getCanonicalUrl()
  return html`
    <meta name="description" content="${description}">
    ${isUnlisted() && html`<meta name="robots" content="noindex">`}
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
