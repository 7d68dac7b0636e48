import { defineComponent } from 'vue'
import { follow, read, write } from './lib/storage.js'

/** The root of the page's one Vue app. Any markup can use its names. */
export default defineComponent({
  // functions.ts fills in the key.
  data: () => ({ minimumRating: 0, minimumKey: '' }),

  // Stored state arrives after mounting, because the first render must match the prerendered page.
  mounted() {
    follow(() => (this.minimumRating = read(this.minimumKey)))
  },

  watch: {
    minimumRating(value: number) {
      if (value !== read(this.minimumKey)) write(this.minimumKey, value)
    },
  },
})
