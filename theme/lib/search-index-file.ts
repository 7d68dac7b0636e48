/** Unhashed, so that no page changes when a recipe does. */
export const SEARCH_INDEX_FILE = 'search-index.json'
