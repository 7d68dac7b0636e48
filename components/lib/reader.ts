import { inject, type InjectionKey } from 'vue'

/** What site-wrapper knows of the reader, for the components inside it. */
export interface Reader {
  /** As the filter control gives it: an emptied number input gives `''`, a select gives text. */
  minimumRating: number | string
  /** By recipe id. Change them with `rate`. */
  readonly ratings: ReadonlyMap<string, number>
  /** One key for each card on this page that the filter hides. */
  readonly hiddenCards: Set<string>
  /** Sets and stores a rating. 0 removes it. */
  rate(recipeId: string, rating: number): void
}

export const readerKey: InjectionKey<Reader> = Symbol()

export function useReader(): Reader {
  const reader = inject(readerKey)
  if (!reader) throw new Error('components/site-wrapper.ts must provide readerKey.')
  return reader
}
