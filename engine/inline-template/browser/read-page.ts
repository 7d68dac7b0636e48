import { PAGE_DATA_ID, type PageData, ROOT_COMPONENT } from '../page-data.js'

/** A page with no Vue syntax carries no data, since its fragments are just what its HTML holds. */
function dataOf(wrapper: Element): PageData {
  const elements = [...wrapper.querySelectorAll<HTMLElement>('main, [data-fragment]')]
  return {
    nodes: elements.map((it) => it.innerHTML),
    fragments: elements.map((it, node) => [it.dataset.fragment ?? 'main', node]),
  }
}

/** The wrapper and data of this or a fetched page. Ids in a recipe's own HTML cannot shadow them. */
export function readPage(source: Document): { wrapper: Element; page: PageData } {
  const wrapper = source.querySelector(`body > #${ROOT_COMPONENT}`)
  const json = source.querySelector(`body > script#${PAGE_DATA_ID}`)?.textContent
  if (!wrapper) throw new Error('This is not a Parboil page.')
  return { wrapper, page: json ? JSON.parse(json) : dataOf(wrapper) }
}
