/** The public API for themes. Each name here is a promise to every theme written against it. */
export { html, raw } from './inline-template/html.js'
export type { Markup } from './inline-template/markup.js'
export type { Post, Term } from './site/post.js'
export { isArchive, isFrontPage, isHome, isSingular } from './theme/conditionals.js'
export { enqueueStyle } from './theme/enqueue.js'
export { addAction } from './theme/hooks.js'
export { getPosts, getQueriedPosts, havePosts, theLoop } from './theme/loop.js'
export { paginateLinks } from './theme/pagination.js'
export { getFooter, getHeader, getTemplatePart } from './theme/parts.js'
export {
  getField,
  getPermalink,
  getPost,
  getPostType,
  getTheDate,
  getTheExcerpt,
  getTheId,
  getThePostThumbnailUrl,
  getTheTerms,
  getTheTitle,
  theContent,
  theExcerpt,
} from './theme/post-tags.js'
export { getOption, getTerms, getTheArchiveTitle, homeUrl } from './theme/site-tags.js'
export { vueData } from './theme/vue-state.js'
