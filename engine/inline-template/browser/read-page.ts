import { PAGE_DATA_ID, type PageData, ROOT_COMPONENT } from '../page-data.js'

/** The wrapper and data of this or a fetched page. Ids in a recipe's own HTML cannot shadow them. */
export function readPage(source: Document): { wrapper: Element; page: PageData } {
  const wrapper = source.querySelector(`body > #${ROOT_COMPONENT}`)
  const json = source.querySelector(`body > script#${PAGE_DATA_ID}`)?.textContent
  if (!wrapper || !json) throw new Error('This is not a Parboil page.')
  return { wrapper, page: JSON.parse(json) }
}
