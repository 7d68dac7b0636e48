import { computed, defineComponent, nextTick, type PropType, ref, shallowReactive } from 'vue'
import { useReader } from './lib/reader.js'
import { keep, NOTE_PREFIX, noteOf } from './lib/saved.js'

/** The recipes whose note the browser has refused to store. It outlives a quick view. */
const refused = shallowReactive(new Set<string | undefined>())

/** Makes the browser ask before it leaves the page. */
function hold(event: Event): void {
  if (refused.size > 0) event.preventDefault()
}

/** The reader's private note on a recipe, kept as it is typed. */
export default defineComponent({
  props: {
    /** The recipe's id, and then those that it had before. */
    ids: { type: Array as PropType<string[]>, required: true },
  },

  setup(props) {
    const reader = useReader()
    const field = ref<HTMLTextAreaElement>()
    const isEditing = ref(false)
    const isUnsaved = computed(() => refused.size > 0 && refused.has(props.ids[0]))

    const note = computed({
      get: () => noteOf(reader, () => (isUnsaved.value ? props.ids.slice(0, 1) : props.ids)),
      set(text) {
        const { ids } = props
        isEditing.value = true
        if (keep(reader, NOTE_PREFIX, ids, text || null) || !text) refused.delete(ids[0])
        else refused.add(ids[0])
        if (isUnsaved.value) addEventListener('beforeunload', hold)
      },
    })
    async function edit() {
      isEditing.value = true
      await nextTick()
      field.value?.focus()
    }

    return { field, note, isEditing, isUnsaved, edit }
  },
})
