import { loadFragment } from 'parboil/browser'
import { type Component, defineComponent, h, onMounted, ref, shallowRef, watch } from 'vue'

/**
 * Shows another page's main content, with its components live. Its markup comes from the slots
 * `loading` and `error`, or from an inline template that uses `status`, `content` and `retry`.
 */
export default defineComponent({
  props: { url: { type: String, default: '' } },
  emits: ['load', 'error'],

  setup(props, { emit }) {
    const status = ref<'idle' | 'loading' | 'ready' | 'error'>('idle')
    const content = shallowRef<Component>()
    const attempts = ref(0)

    onMounted(() =>
      watch(
        [() => props.url, attempts],
        async ([url], _, onCleanup) => {
          // A newer address, or the end of this component, makes the answer stale.
          let isStale = false
          onCleanup(() => (isStale = true))
          content.value = undefined
          status.value = url ? 'loading' : 'idle'
          if (!url) return
          try {
            const loaded = await loadFragment(url)
            if (isStale) return
            content.value = loaded
            status.value = 'ready'
            emit('load')
          } catch (error) {
            if (isStale) return
            status.value = 'error'
            emit('error', error)
          }
        },
        { immediate: true },
      ),
    )

    return { status, content, retry: () => void attempts.value++ }
  },

  render() {
    const { status, content, retry, $slots } = this
    const attributes = {
      class: ['fetch-component', `is-${status}`],
      'aria-busy': status === 'loading',
    }
    const slot = status === 'idle' ? $slots.default : $slots[status]
    return h('div', attributes, content ? [h(content)] : (slot?.({ retry }) ?? []))
  },
})
