import { computed, defineComponent } from 'vue'
import { clampRating } from './lib/rating.js'

/** Stars for `v-model`: a whole number from 0 (unrated) to `maxRating`. */
export default defineComponent({
  props: {
    modelValue: { type: [Number, String], default: 0 },
    maxRating: { type: Number, default: 5 },
    /** The id of the form that the radios belong to. Each form makes its radios a group. */
    formId: String,
  },
  emits: ['update:modelValue'],

  setup: (props, { emit }) => ({
    rating: computed({
      get: () => clampRating(props.modelValue, props.maxRating),
      set: (value) => emit('update:modelValue', clampRating(value, props.maxRating)),
    }),
  }),
})
