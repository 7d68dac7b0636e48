import { defineComponent, onMounted, onUnmounted, provide, ref, watch } from 'vue'
import { showModal } from './lib/modal.js'
import { addressKey } from './lib/scale-state.js'

/** Opens any link that has `data-quick-view` in a dialog, marked `ref="dialog"`. */
export default defineComponent({
  setup() {
    const dialog = ref<HTMLDialogElement>()
    const url = ref('')
    /** The same address, which the recipe keeps at its scale without being loaded again. */
    const link = ref('')
    provide(addressKey, link)
    const fullPage = ref<HTMLAnchorElement>()
    watch(link, (href) => fullPage.value?.setAttribute('href', href), { flush: 'post' })

    function onClick(event: MouseEvent) {
      const { target, ctrlKey, metaKey, shiftKey, altKey } = event
      // The dialog itself is hit only through its backdrop.
      if (target === dialog.value) return dialog.value.close()
      const anchor = target instanceof Element && target.closest('a[data-quick-view]')
      if (!anchor || ctrlKey || metaKey || shiftKey || altKey) return
      event.preventDefault()
      url.value = link.value = anchor.getAttribute('href') ?? ''
      if (dialog.value && !dialog.value.open) showModal(dialog.value)
    }
    onMounted(() => document.addEventListener('click', onClick))
    onUnmounted(() => document.removeEventListener('click', onClick))

    return { dialog, url, fullPage }
  },
})
