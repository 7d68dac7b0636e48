import type { ReaderStorage } from 'parboil/browser'
import { defineComponent, shallowRef } from 'vue'
import { readerKey, type Reader } from './lib/reader.js'
import openStorage from '../providers/storage.js'

const MINIMUM_KEY = 'minimumRating'

interface State extends Omit<Reader, 'store' | 'stored'> {
  /** Tells this site's stored entries from those of another site on the same host. */
  storageNamespace: string
  stored: Map<string, unknown>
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
    linkedMinimum: undefined,
    stored: new Map(),
    hiddenCards: new Set(),
  }),

  // Stored state arrives after mounting, because the first render must match the prerendered page.
  mounted() {
    const storage = (this.storage = openStorage({ namespace: this.storageNamespace }))
    const defaultMinimum = this.minimumRating
    let storedMinimum = defaultMinimum

    const load = () => {
      this.stored = storage.read()
      const minimum = this.stored.get(MINIMUM_KEY)
      storedMinimum = isNumeric(minimum) ? minimum : defaultMinimum
      this.minimumRating = this.linkedMinimum ?? storedMinimum
    }
    load()
    storage.subscribe(load)

    this.$watch('minimumRating', (minimum) => {
      if (minimum === this.linkedMinimum) return
      this.linkedMinimum = undefined
      // Writing back what was just loaded could undo a newer change from another tab.
      if (minimum !== storedMinimum) storage.write(MINIMUM_KEY, (storedMinimum = minimum))
    })
  },

  methods: {
    store(key: string, value: unknown) {
      if (value === null) this.stored.delete(key)
      else this.stored.set(key, value)
      return this.storage?.write(key, value)
    },
  },
})

function isNumeric(value: unknown): value is number | string {
  return (typeof value === 'number' || typeof value === 'string') && isFinite(Number(value))
}
