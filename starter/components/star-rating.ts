import { defineComponent } from 'vue'

/** Stars for `v-model`. 0 is unrated. */
export default defineComponent({
  props: { modelValue: { type: Number, default: 0 } },
  emits: ['update:modelValue'],

  computed: {
    stars: {
      get(): number {
        return this.modelValue
      },
      set(stars: number) {
        this.$emit('update:modelValue', stars)
      },
    },
  },
})
