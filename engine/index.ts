/** The public API for themes. Each name here is a promise to every theme written against it. */
export type { ContentProvider } from './bundler/load-provider.js'
export type { ContentSource } from './site/source/read-content.js'
export type {
  FeedbackProvider,
  FeedbackStore,
  NewSubmission,
  Submission,
} from './feedback/store/store.js'
export { html, raw } from './inline-template/html.js'
export type { Markup } from './inline-template/markup.js'
export type { Post, Term } from './site/post.js'
export {
  is404,
  isArchive,
  isAuthor,
  isCategory,
  isDate,
  isDay,
  isFrontPage,
  isHome,
  isMonth,
  isPage,
  isPaged,
  isPageTemplate,
  isPostTypeArchive,
  isSearch,
  isSingle,
  isSingular,
  isTag,
  isTax,
  isYear,
} from './template-api/tags/conditionals.js'
export {
  dequeueScript,
  dequeueStyle,
  deregisterScript,
  deregisterStyle,
  enqueueScript,
  enqueueStyle,
  getThemeFileUri,
  registerScript,
  registerStyle,
} from './template-api/document/enqueue.js'
export {
  type ContentBlock,
  type ContentSection,
  getRecipe,
  theContent,
  theDescription,
  withTimers,
} from './template-api/tags/content.js'
export type { Recipe } from './site/recipe.js'
export { getForm, type ThemeForm } from './template-api/tags/forms.js'
export { addToHead } from './template-api/document/head.js'
export {
  addAction,
  addFilter,
  applyFilters,
  doAction,
  removeAction,
  removeFilter,
} from './template-api/hooks.js'
export { addShortcode } from './template-api/shortcodes/add-shortcode.js'
export { dynamicSidebar, registerSidebar } from './template-api/tags/widgets.js'
export { addFile } from './template-api/add-file.js'
export { addWebApp, type WebApp } from './template-api/web-app.js'
export { addPage, hasAddedPage } from './template-api/add-page.js'
export { getGlobalData } from './template-api/tags/global-data.js'
export { getFoundPosts, getListPageLink } from './template-api/tags/lists.js'
export { getQueriedPosts, havePosts, theLoop } from './template-api/tags/loop.js'
export { getMenu, type MenuItem } from './template-api/tags/menus.js'
export { paginateLinks } from './template-api/tags/pagination.js'
export { getFooter, getHeader, getSidebar, getTemplatePart } from './template-api/parts.js'
export {
  getField,
  getPermalink,
  getPost,
  getPostType,
  getTheDate,
  getTheExcerpt,
  getTheId,
  getTheTerms,
  getTheTitle,
  theExcerpt,
} from './template-api/tags/post.js'
export { getPosts, type PostQuery } from './template-api/tags/query.js'
export { getRelatedPosts } from './template-api/tags/related.js'
export { commentsOpen, getReviews } from './template-api/tags/reviews.js'
export type { Review, Reviews } from './site/reviews/review.js'
export {
  getCanonicalUrl,
  getLogoUrl,
  getOption,
  getPostTypeArchiveLink,
  getQueriedObject,
  getTerms,
  getTheArchiveTitle,
  homeUrl,
} from './template-api/tags/site.js'
export {
  getThePostThumbnailUrl,
  hasPostThumbnail,
  isThumbnailInContent,
  thePostThumbnail,
} from './template-api/tags/thumbnail.js'
export { vueData, vueGlobals, vueStore } from './template-api/document/vue-state.js'
export { __, _n, getPluralForms } from './template-api/tags/text.js'
