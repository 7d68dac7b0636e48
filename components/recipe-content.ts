import { computed, defineComponent, onMounted, ref, useId, watchEffect } from 'vue'
import { clampRating } from './lib/rating.js'
import { useReader } from './lib/reader.js'

/** One recipe, as a page or as a card. It owns the rating that its stars and its form share. */
export default defineComponent({
  props: {
    recipeId: { type: String, required: true },
    maxRating: { type: Number, default: 5 },
    isArchiveItem: Boolean,
  },

  setup(props) {
    const reader = useReader()
    const wasRatedHere = ref(false)

    const rating = computed({
      get: () => clampRating(reader.ratings.get(props.recipeId), props.maxRating),
      set(value) {
        wasRatedHere.value = true
        reader.rate(props.recipeId, clampRating(value, props.maxRating))
      },
    })
    const isShown = computed(
      () => !props.isArchiveItem || rating.value >= (Number(reader.minimumRating) || 0),
    )
    // Ratings from earlier visits would otherwise fill an archive with open forms.
    const isFormOpen = computed(
      () => rating.value > 0 && (wasRatedHere.value || !props.isArchiveItem),
    )

    const id = useId()
    onMounted(() =>
      watchEffect((onCleanup) => {
        if (isShown.value) return
        reader.hiddenCards.add(id)
        onCleanup(() => reader.hiddenCards.delete(id))
      }),
    )

    return { rating, isShown, isFormOpen, formId: `feedback-${id}` }
  },
})
