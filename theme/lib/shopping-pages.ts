import { hasAddedPage, homeUrl } from 'parboil'

export const LIST_PATH = '/shopping-list/'
export const PLAN_PATH = '/meal-plan/'

/** The link to one of these pages, or null if it is turned off or the site has its own. */
export const linkTo = (path: string): string | null => (hasAddedPage(path) ? homeUrl(path) : null)
