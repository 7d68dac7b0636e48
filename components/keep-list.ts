import { computed, defineComponent, onMounted, ref, shallowReactive, watchEffect } from 'vue'
import { useReader } from './lib/reader.js'
import { isSaved, noteOf, type Saved, SAVED_PREFIX } from './lib/saved.js'

/** The reader's saved recipes, the latest first. */
export default defineComponent({
  setup() {
    const reader = useReader()
    const isLive = ref(false)
    // One that is taken out stays in sight while the page is open, so that it can be put back.
    const seen = shallowReactive(new Map<string, Saved>())
    onMounted(() => {
      isLive.value = true
      watchEffect(() => {
        for (const [key, value] of reader.stored) {
          if (key.startsWith(SAVED_PREFIX) && isSaved(value)) seen.set(key, value)
        }
      })
    })

    const recipes = computed(() =>
      [...seen]
        .sort(([, a], [, b]) => b.savedAt - a.savedAt)
        .map(([key, { url, title }]) => ({
          key,
          url,
          title,
          note: noteOf(reader, () => [key.slice(SAVED_PREFIX.length)]),
          isSaved: isSaved(reader.stored.get(key)),
        })),
    )
    const toggle = (key: string) =>
      reader.store(key, isSaved(reader.stored.get(key)) ? null : seen.get(key))

    return { isLive, recipes, toggle }
  },
})
