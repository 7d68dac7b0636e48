import { loadFragment } from 'parboil/browser'
import { type Component, defineComponent, h, onMounted, type PropType, ref, shallowRef } from 'vue'
import type { Found } from './lib/find/archive.js'

/** A recipe's card, from the list page that has it. Its slot shows until then, or if that fails. */
export default defineComponent({
  props: { recipe: { type: Object as PropType<Found>, required: true } },

  setup({ recipe: { id, list } }, { slots }) {
    const card = shallowRef<Component>()
    const isLoading = ref(list !== undefined)
    onMounted(async () => {
      if (list === undefined) return
      const address = `${list}#card-${encodeURIComponent(id)}`
      card.value = await loadFragment(address, { exact: true }).catch(() => undefined)
      isLoading.value = false
    })
    return () =>
      h(
        'div',
        { class: 'found-card', tabindex: -1, 'aria-busy': isLoading.value },
        card.value ? [h(card.value)] : slots.default?.(),
      )
  },
})
