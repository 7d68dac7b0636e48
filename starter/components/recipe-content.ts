import { defineComponent, type PropType } from 'vue'
import { follow, read, write } from './lib/storage.js'

/** One recipe, as a page or as a card. It owns the reader's rating. */
export default defineComponent({
  props: {
    /** Where the rating is stored, and then where it was before the recipe was renamed. */
    keys: { type: Array as PropType<string[]>, required: true },
    maxRating: { type: Number, required: true },
    isCard: Boolean,
  },
  data: () => ({ stored: 0, wasRated: false }),

  computed: {
    rating: {
      get(): number {
        return Math.min(this.stored, this.maxRating)
      },
      set(stars: number) {
        this.stored = stars
        this.wasRated = true
        this.keys.forEach((key, index) => write(key, index === 0 ? stars : 0))
      },
    },
  },

  mounted() {
    follow(() => (this.stored = this.keys.map(read).find((stars) => stars > 0) ?? 0))
  },
})
