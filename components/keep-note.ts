import { computed, defineComponent, nextTick, type PropType, ref, watch } from 'vue'
import { useReader } from './lib/reader.js'
import { keep, NOTE_PREFIX, noteOf } from './lib/saved.js'

/** The reader's private note on a recipe, kept as it is typed. */
export default defineComponent({
  props: {
    /** The recipe's id, and then those that it had before. */
    ids: { type: Array as PropType<string[]>, required: true },
  },

  setup({ ids }) {
    const reader = useReader()
    const field = ref<HTMLTextAreaElement>()
    const isEditing = ref(false)
    /** What the browser has refused to store. */
    const unsaved = ref<string>()

    const note = computed({
      get: () => unsaved.value ?? noteOf(reader, ids),
      set(text) {
        isEditing.value = true
        unsaved.value = keep(reader, NOTE_PREFIX, ids, text || null) ? undefined : text
      },
    })
    async function edit() {
      isEditing.value = true
      await nextTick()
      field.value?.focus()
    }

    // The browser then asks before it leaves the page.
    watch(unsaved, (text, _, onCleanup) => {
      const hold = (event: Event) => event.preventDefault()
      if (text) addEventListener('beforeunload', hold)
      onCleanup(() => removeEventListener('beforeunload', hold))
    })

    return { field, note, isEditing, unsaved, edit }
  },
})
