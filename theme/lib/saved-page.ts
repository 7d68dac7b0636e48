import { hasAddedPage, homeUrl } from 'parboil'

export const SAVED_PATH = '/saved/'

/** The link to the saved recipes, or null if they are turned off or the site has its own page. */
export const savedLink = (): string | null =>
  hasAddedPage(SAVED_PATH) ? homeUrl(SAVED_PATH) : null
