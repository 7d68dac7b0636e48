import { computed, defineComponent, onMounted, type PropType, ref } from 'vue'
import { useReader } from './lib/reader.js'
import { isSaved, keep, type Saved, SAVED_PREFIX } from './lib/saved.js'
import { storedFor } from './lib/stored.js'

/** Adds a recipe to the reader's saved ones, or takes it out. */
export default defineComponent({
  props: {
    /** The recipe's id, and then those that it had before. */
    ids: { type: Array as PropType<string[]>, required: true },
    url: { type: String, required: true },
    title: { type: String, required: true },
  },

  setup(props) {
    const reader = useReader()
    /** Whether the browser has kept the latest change. */
    const isKept = ref<boolean>()
    const saved = computed(() => storedFor(reader, SAVED_PREFIX, () => props.ids).find(isSaved))

    const entry = (savedAt: number): Saved => ({
      version: 1,
      url: props.url,
      title: props.title,
      savedAt,
    })
    function toggle() {
      isKept.value = keep(reader, SAVED_PREFIX, props.ids, saved.value ? null : entry(Date.now()))
    }
    // The author may have renamed or moved it since.
    onMounted(() => {
      const old = saved.value
      if (old && (old.url !== props.url || old.title !== props.title)) {
        keep(reader, SAVED_PREFIX, props.ids, entry(old.savedAt))
      }
    })

    return { saved, isKept, toggle }
  },
})
