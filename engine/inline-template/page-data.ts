/**
 * One node of a page. A string is plain HTML, and 0 stands for plain HTML that is in the document.
 * An array is a template's index and the values of its holes, where markup is the index of another
 * node; or `LIST` and the indexes of its children; or `TREES` and the plain HTML of a slot.
 */
export type PageNode = string | 0 | [number, ...unknown[]] | Trees
type Trees = [typeof TREES, ...Tree[]]

export const LIST = -1
export const TREES = -2

/** A text or an element, from which an ordinary Vue node is made. */
export type Tree = string | [tag: string, props: Record<string, string>, children: Tree[]]

export const isTrees = (node: PageNode | undefined): node is Trees =>
  Array.isArray(node) && node[0] === TREES

export type Data = Record<string, unknown>

/** What a page carries as JSON for hydration. The last node is the content of #site-wrapper. */
export interface PageData {
  nodes: PageNode[]
  /** The nodes that another page can load, by name. */
  fragments: [string, number][]
  data?: Data
  store?: Data
  globals?: Data
}

export type State = Pick<PageData, 'data' | 'store' | 'globals'>

/** The comments by which the browser finds its way in a prerendered page. */
export const HYDRATION_MARKS = /<!--(\[|\]|p:\d+|\/p|v-if|)-->/g

export const ROOT_COMPONENT = 'site-wrapper'
/** Stands in for a component with `hydrate`. */
export const LATE_COMPONENT = 'parboil-late'
export const PAGE_DATA_ID = 'parboil-data'
export const PAGE_SCRIPT_ID = 'parboil-script'
