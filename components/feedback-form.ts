import { computed, defineComponent, onMounted, reactive, ref, useId } from 'vue'
import { sendForm, type Failure } from './lib/send-form.js'

/** Takes over a form that also works by itself. The markup marks it with `ref="form"`. */
export default defineComponent({
  props: {
    rating: { type: Number, default: 0 },
    isOpen: { type: Boolean, default: true },
  },

  setup(props) {
    const form = ref<HTMLFormElement>()
    const fields = reactive({ name: '', subject: '', message: '' })
    const isPending = ref(false)
    const failure = ref<Failure | null>(null)

    // Until the script runs, the stylesheet decides whether the form shows.
    const isLive = ref(false)
    onMounted(() => (isLive.value = true))

    // Success lasts until there is something new to send, so a second click sends nothing.
    const sentRating = ref<number>()
    const status = computed(() => {
      if (isPending.value) return 'pending'
      if (failure.value) return 'error'
      const isSent = sentRating.value === props.rating && !fields.subject && !fields.message
      return isSent ? 'success' : 'idle'
    })
    const canSend = computed(() => status.value === 'idle' || status.value === 'error')

    async function send() {
      if (!form.value || !canSend.value) return
      const { rating } = props
      isPending.value = true
      failure.value = await sendForm(form.value.action, new FormData(form.value))
      isPending.value = false
      if (failure.value) return
      sentRating.value = rating
      fields.subject = fields.message = ''
    }

    function retry() {
      // The retry button is about to vanish, and would take the focus with it.
      form.value?.querySelector<HTMLElement>('[type=submit]')?.focus()
      form.value?.requestSubmit()
    }

    const id = useId()
    const fieldId = (name: string) => `${name}-${id}`
    const isRefused = (name: string) => failure.value?.fields?.includes(name) || undefined

    return { form, fields, status, failure, isLive, canSend, send, retry, fieldId, isRefused }
  },
})
