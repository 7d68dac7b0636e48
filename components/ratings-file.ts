import { defineComponent, ref } from 'vue'
import type { Result } from './lib/ratings-transfer.js'
import { useReader } from './lib/reader.js'

type Code = typeof import('./lib/ratings-transfer.js')

/** Export and import of the reader's ratings. The work loads on first use. */
export default defineComponent({
  setup() {
    const reader = useReader()
    const picker = ref<HTMLInputElement>()
    const outcome = ref<Result['outcome'] | 'failed' | null>(null)
    const count = ref(0)

    async function run(work: (code: Code) => Result | Promise<Result>) {
      // Emptied first, so that the same result twice is announced twice.
      outcome.value = null
      const result = await import('./lib/ratings-transfer.js').then(work).catch(() => null)
      count.value = result?.count ?? 0
      outcome.value = result?.outcome ?? 'failed'
    }

    async function load() {
      const input = picker.value
      const file = input?.files?.[0]
      if (!file) return
      // Otherwise choosing the same file again would be no change.
      input.value = ''
      await run((code) => code.importRatings(reader, file))
    }

    return { picker, outcome, count, load, save: () => run((code) => code.exportRatings(reader)) }
  },
})
