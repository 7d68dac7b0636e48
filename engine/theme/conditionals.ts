import { context } from './context.js'

const kind = (): string => context().route.subject.kind

/** Whether this is the list of all posts. */
export const isHome = (): boolean => kind() === 'home'

/** Whether this is the page at the site's root. */
export const isFrontPage = (): boolean => context().route.base === '/'

/** Whether this page shows one post of any type. */
export const isSingular = (): boolean => kind() === 'singular'

/** Whether this page lists the posts of a term. */
export const isArchive = (): boolean => kind() === 'term'
