import { getCurrentInstance, inject, type InjectionKey } from 'vue'
import { standInReader } from './stand-in-reader.js'

/** What site-wrapper knows of the reader, for the components inside it. */
export interface Reader {
  /** As the filter control gives it: an emptied number input gives `''`, a select gives text. */
  minimumRating: number | string
  /** A minimum that came with a link. While `minimumRating` is this, it is not kept. */
  linkedMinimum?: number
  /** All that is kept between visits, unchecked. It fills after mounting. Change it with `store`. */
  readonly stored: ReadonlyMap<string, unknown>
  /** One key for each card on this page that the filter hides. */
  readonly hiddenCards: Set<string>
  /** Sets and keeps a value. Null removes it. Returns `false` if it lasts only as long as the page. */
  store(key: string, value: unknown): unknown
}

export const readerKey: InjectionKey<Reader> = Symbol()

export function useReader(): Reader {
  const root = getCurrentInstance()?.root.proxy
  if (!root) throw new Error("Call useReader() in a component's setup().")
  return inject(readerKey, null) ?? standInReader(root)
}

export const RATING_PREFIX = 'rating:'

/** The reader's rating of a recipe, which may be filed under its id or one that it had before. */
export function ratingOf(reader: Reader, ids: readonly string[]): number {
  const values = ids.map((id) => reader.stored.get(RATING_PREFIX + id))
  return values.find((value) => typeof value === 'number') ?? 0
}
