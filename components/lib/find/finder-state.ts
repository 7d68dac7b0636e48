import type { InjectionKey, Ref } from 'vue'
import type { Archive } from './archive.js'

/** What recipe-finder tells the finder-choices inside it. */
export interface FinderState {
  archive: Ref<Archive | undefined>
  /** How many recipes the time filter leaves out only because they state no time. */
  untimed: Ref<number>
  /** Filters by the published average, in place of the reader's own stars. */
  useAverage(): void
}

export const finderKey: InjectionKey<FinderState> = Symbol()
