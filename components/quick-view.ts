import { defineComponent, onMounted, onUnmounted, ref } from 'vue'

/** Opens any link that has `data-quick-view` in a dialog, marked `ref="dialog"`. */
export default defineComponent({
  setup() {
    const dialog = ref<HTMLDialogElement>()
    const url = ref('')

    function onClick(event: MouseEvent) {
      const { target, ctrlKey, metaKey, shiftKey, altKey } = event
      // The dialog itself is hit only through its backdrop.
      if (target === dialog.value) return dialog.value.close()
      const link = target instanceof Element && target.closest('a[data-quick-view]')
      if (!link || ctrlKey || metaKey || shiftKey || altKey) return
      event.preventDefault()
      url.value = link.getAttribute('href') ?? ''
      if (!dialog.value?.open) dialog.value?.showModal()
    }
    onMounted(() => document.addEventListener('click', onClick))
    onUnmounted(() => document.removeEventListener('click', onClick))

    return { dialog, url }
  },
})
