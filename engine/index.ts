/** The public API for themes. Each name here is a promise to every theme written against it. */
export type { ContentProvider, ContentSource, FeedbackProvider } from './providers/types.js'
export type { FeedbackStore, NewSubmission, Submission } from './feedback/store.js'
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
} from './theme/conditionals.js'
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
} from './theme/enqueue.js'
export {
  type ContentBlock,
  type ContentSection,
  getRecipe,
  theContent,
  theDescription,
  withTimers,
} from './theme/content-tags.js'
export type { Recipe } from './site/recipe.js'
export { getForm, type ThemeForm } from './theme/form-tags.js'
export { addToHead } from './theme/head.js'
export {
  addAction,
  addFilter,
  applyFilters,
  doAction,
  removeAction,
  removeFilter,
} from './theme/hooks.js'
export { addFile } from './theme/add-file.js'
export { getFoundPosts, getListPageLink } from './theme/list-tags.js'
export { getQueriedPosts, havePosts, theLoop } from './theme/loop.js'
export { getMenu, type MenuItem } from './theme/menus.js'
export { paginateLinks } from './theme/pagination.js'
export { getFooter, getHeader, getSidebar, getTemplatePart } from './theme/parts.js'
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
} from './theme/post-tags.js'
export { getPosts, type PostQuery } from './theme/query.js'
export { getRelatedPosts } from './theme/related-tags.js'
export { getReviews } from './theme/review-tags.js'
export type { Review, Reviews } from './reviews/review.js'
export {
  getCanonicalUrl,
  getLogoUrl,
  getOption,
  getPostTypeArchiveLink,
  getQueriedObject,
  getTerms,
  getTheArchiveTitle,
  homeUrl,
} from './theme/site-tags.js'
export {
  getThePostThumbnailUrl,
  hasPostThumbnail,
  isThumbnailInContent,
  thePostThumbnail,
} from './theme/thumbnail-tags.js'
export { vueData, vueGlobals, vueStore } from './theme/vue-state.js'
export { __, _n, getPluralForms } from './theme/text-tags.js'
