import { defineComponent, ref } from 'vue'
import { lazy, preload } from './lib/lazy.js'
import type { Transfer } from './lib/reader-file.js'
import { useReader } from './lib/reader.js'

type Code = typeof import('./lib/reader-file.js')

const loadCode = lazy(() => import('./lib/reader-file.js'))

/** Export and import of all that the reader has stored. */
export default defineComponent({
  setup: () => ({ reader: useReader(), picker: ref<HTMLInputElement>() }),

  // The part reads the last three through `$data`, since a site's older copy of this file lacks them.
  data: (): {
    outcome: string | null
    count: number
    carriesAll: true
    isWhole: boolean
    conflicts: number
  } => ({
    outcome: null,
    count: 0,
    carriesAll: true,
    isWhole: false,
    conflicts: 0,
  }),

  mounted: () => preload(loadCode),

  methods: {
    async run(work: (code: Code) => Transfer | Promise<Transfer>) {
      // Emptied first, so that the same result twice is announced twice.
      this.outcome = null
      const result = await loadCode()
        .then((code) => code && work(code))
        .catch(() => undefined)
      Object.assign(
        this.$data,
        { outcome: 'failed', count: 0, isWhole: false, conflicts: 0 },
        result,
      )
    },

    save() {
      return this.run((code) => code.exportAll(this.reader))
    },

    async load() {
      const file = this.picker?.files?.[0]
      if (!this.picker || !file) return
      // Otherwise choosing the same file again would be no change.
      this.picker.value = ''
      await this.run((code) => code.importAll(this.reader, file))
    },
  },
})
