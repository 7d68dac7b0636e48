import { defineComponent, onMounted, ref } from 'vue'

/** Closes the open `<details>` on Escape, and when the reader turns to something else. */
export default defineComponent({
  setup() {
    const header = ref<HTMLElement>()

    function dismiss(event: Event) {
      const isKey = event instanceof KeyboardEvent
      if (isKey && (event.key !== 'Escape' || event.isComposing)) return
      const path = event.composedPath()
      for (const panel of header.value?.querySelectorAll('details') ?? []) {
        // The menu's links come right after its panel, and not inside it.
        const isInside = path.some((it) => it === panel || it === panel.nextElementSibling)
        if (!panel.open || (isInside && !isKey)) continue
        panel.open = false
        if (isKey) panel.querySelector('summary')?.focus()
      }
    }

    onMounted(() => {
      for (const type of ['keydown', 'click', 'focusin']) addEventListener(type, dismiss)
    })
    return { header }
  },
})
