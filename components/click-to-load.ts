import { defineComponent, nextTick, ref } from 'vue'

/** Holds markup back until the reader asks for it. `load` gives the focus to `ref="loaded"`. */
export default defineComponent({
  setup() {
    const isLoaded = ref(false)
    const loaded = ref<HTMLElement>()

    async function load(): Promise<void> {
      isLoaded.value = true
      await nextTick()
      loaded.value?.focus()
    }

    return { isLoaded, loaded, load }
  },
})
