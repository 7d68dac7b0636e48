import { defineComponent, nextTick, ref } from 'vue'
import { unlockAudio } from './lib/audio.js'
import { useReader } from './lib/reader.js'
import { TIMER_PREFIX } from './lib/timers.js'

/** Starts a timer of any length. kitchen-timers shows it. */
export default defineComponent({
  props: {
    /** For a timer that the reader does not name. */
    defaultName: { type: String, required: true },
    recipe: { type: String, default: '' },
    url: String,
  },

  setup(props) {
    const reader = useReader()
    const [opener, field] = [ref<HTMLElement>(), ref<HTMLInputElement>()]
    const isOpen = ref(false)
    const name = ref('')

    async function toggle() {
      isOpen.value = !isOpen.value
      await nextTick()
      ;(field.value ?? opener.value)?.focus()
    }

    function start() {
      const minutes = field.value?.valueAsNumber
      if (!minutes) return
      unlockAudio()
      reader.store(`${TIMER_PREFIX}own:${Math.random().toString(36).slice(2)}`, {
        name: name.value.trim() || props.defaultName,
        recipe: props.recipe,
        url: props.url,
        endsAt: Date.now() + minutes * 60_000,
      })
      name.value = ''
      void toggle()
    }

    return { opener, field, isOpen, name, toggle, start }
  },
})
