import { computed, defineComponent, onMounted, type PropType, ref, useId, watchEffect } from 'vue'
import { clampRating } from './lib/rating.js'
import { RATING_PREFIX, useReader } from './lib/reader.js'
import { storedFor } from './lib/stored.js'

/** One recipe, as a page or as a card. It owns the rating that its stars and its form share. */
export default defineComponent({
  props: {
    recipeId: { type: String, required: true },
    /** The ids that it had before a rename. */
    formerIds: { type: Array as PropType<string[]>, default: () => [] },
    maxRating: { type: Number, default: 5 },
    isArchiveItem: Boolean,
    /** A card that the author chose, which the reader's minimum rating does not hide. */
    isPinned: Boolean,
  },

  setup(props) {
    const reader = useReader()
    const wasRatedHere = ref(false)

    const rating = computed({
      get() {
        const values = storedFor(reader, RATING_PREFIX, () => [props.recipeId, ...props.formerIds])
        return clampRating(values.find((it) => typeof it === 'number') ?? 0, props.maxRating)
      },
      set(value) {
        wasRatedHere.value = true
        for (const id of props.formerIds) reader.store(RATING_PREFIX + id, null)
        reader.store(RATING_PREFIX + props.recipeId, clampRating(value, props.maxRating) || null)
      },
    })
    const isShown = computed(
      () =>
        !props.isArchiveItem ||
        props.isPinned ||
        rating.value >= (Number(reader.minimumRating) || 0),
    )
    const id = useId()
    const formId = `f${id}`
    // Ratings from earlier visits would otherwise fill an archive with open forms.
    const isFormOpen = computed(
      () => rating.value > 0 && (wasRatedHere.value || !props.isArchiveItem),
    )
    function closeForm(): void {
      wasRatedHere.value = false
      // The form would take the focus with it.
      document.querySelector<HTMLElement>(`[form="${formId}"]:checked`)?.focus()
    }

    onMounted(() =>
      watchEffect((onCleanup) => {
        if (isShown.value) return
        reader.hiddenCards.add(id)
        onCleanup(() => reader.hiddenCards.delete(id))
      }),
    )

    return { rating, isShown, isFormOpen, closeForm, formId }
  },
})
