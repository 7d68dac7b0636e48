import type { ReaderStorage } from 'parboil/browser'
import { defineComponent, shallowRef } from 'vue'
import { readerKey, type Reader } from './lib/reader.js'
import openStorage from '../providers/storage.js'

const MINIMUM_KEY = 'minimumRating'
const RATING_PREFIX = 'rating:'

interface State extends Omit<Reader, 'rate' | 'ratings'> {
  /** Tells this site's stored entries from those of another site on the same host. */
  storageNamespace: string
  ratings: Map<string, number>
}

/** The root app: holds the reader's ratings and filter, and keeps them between visits. */
export default defineComponent({
  provide() {
    return { [readerKey]: this satisfies Reader }
  },

  setup: () => ({ storage: shallowRef<ReaderStorage>() }),

  data: (): State => ({
    storageNamespace: '/',
    minimumRating: 0,
    ratings: new Map(),
    hiddenCards: new Set(),
  }),

  // Stored state arrives after mounting, because the first render must match the prerendered page.
  mounted() {
    const storage = (this.storage = openStorage({ namespace: this.storageNamespace }))
    const defaultMinimum = this.minimumRating
    let storedMinimum = defaultMinimum

    const load = () => {
      const entries = storage.read()
      const minimum = entries.get(MINIMUM_KEY)
      this.minimumRating = storedMinimum = isNumeric(minimum) ? minimum : defaultMinimum
      this.ratings = ratingsIn(entries)
    }
    load()
    storage.subscribe(load)

    this.$watch('minimumRating', (minimum) => {
      // Writing back what was just loaded could undo a newer change from another tab.
      if (minimum !== storedMinimum) storage.write(MINIMUM_KEY, (storedMinimum = minimum))
    })
  },

  methods: {
    rate(recipeId: string, rating: number) {
      if (rating) this.ratings.set(recipeId, rating)
      else this.ratings.delete(recipeId)
      this.storage?.write(RATING_PREFIX + recipeId, rating || null)
    },
  },
})

function isNumeric(value: unknown): value is number | string {
  return (typeof value === 'number' || typeof value === 'string') && isFinite(Number(value))
}

function ratingsIn(entries: Map<string, unknown>): Map<string, number> {
  const ratings = new Map<string, number>()
  for (const [key, value] of entries) {
    if (key.startsWith(RATING_PREFIX) && typeof value === 'number') {
      ratings.set(key.slice(RATING_PREFIX.length), value)
    }
  }
  return ratings
}
