import { defineComponent, type PropType } from 'vue'
import { useClipboard } from './lib/clipboard.js'
import { useReader } from './lib/reader.js'
import { scaleOf, withScale } from './lib/scale-state.js'

/** Shares a recipe's link, at its present scale. Where a browser cannot share, it copies the link. */
export default defineComponent({
  props: {
    /** The recipe's id, and then those that it had before. */
    ids: { type: Array as PropType<string[]>, required: true },
    url: { type: String, required: true },
    title: { type: String, required: true },
  },

  setup(props) {
    const reader = useReader()
    const { copy, ...state } = useClipboard()

    async function share() {
      const url = withScale(props.url, scaleOf(reader, props.ids))
      try {
        await navigator.share({ title: props.title, url })
      } catch (error) {
        const wasCancelled = error instanceof DOMException && error.name === 'AbortError'
        if (!wasCancelled) await copy(url)
      }
    }
    return { ...state, share }
  },
})
