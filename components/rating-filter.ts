import { computed, defineComponent, ref } from 'vue'
import { useReader } from './lib/reader.js'

/** Counts the cards that pass the filter, and offers a way back. */
export default defineComponent({
  props: {
    /** How many recipes the page lists. */
    total: { type: Number, required: true },
  },

  setup(props) {
    const reader = useReader()
    const summary = ref<HTMLElement>()

    function showAll() {
      reader.minimumRating = 0
      // The button is about to vanish, and would take the focus with it.
      summary.value?.focus()
    }

    return { summary, showAll, shown: computed(() => props.total - reader.hiddenCards.size) }
  },
})
