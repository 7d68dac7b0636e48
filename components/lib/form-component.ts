import type { FormValues } from 'parboil/browser'
import {
  computed,
  defineComponent,
  nextTick,
  onBeforeMount,
  onMounted,
  reactive,
  ref,
  watch,
} from 'vue'
import type { FormState, Session } from './form-session.js'
import { valuesOf } from './form-values.js'
import { useReader } from './reader.js'

/** Chromium remembers a failed import, but its error names the address, which can be varied. */
const loadSession = (): Promise<typeof import('./form-session.js')> =>
  import('./form-session.js').catch((error: unknown) => {
    const [url] = /http\S+\.js$/.exec(String(error)) ?? []
    if (!url) throw error
    return import(`${url}?${Date.now()}`)
  })

/**
 * Takes over a form that also works by itself. The markup marks it with `ref="form"`, and calls
 * `edit` on input and `send` on submit. Drafts and sending load when they are first needed.
 */
export default defineComponent({
  props: {
    /** Tells this form's draft from those of other forms. */
    draft: { type: String, default: '' },
    rating: { type: Number, default: 0 },
    isOpen: { type: Boolean, default: true },
  },

  setup(props) {
    const reader = useReader()
    const form = ref<HTMLFormElement>()
    const fields = reactive<FormValues>({ rating: String(props.rating) })
    const state: FormState = { status: ref('idle'), failure: ref(null), isReopened: ref(false) }
    const { status, failure, isReopened } = state
    // Until the script runs, the stylesheet decides whether the form shows.
    const isLive = ref(false)
    const isUsed = ref(false)
    const isBusy = computed(() => status.value !== 'idle' && status.value !== 'error')
    let key = ''
    let session: Session | undefined

    const sync = () => form.value && Object.assign(fields, valuesOf(form.value))
    // A card's form has no fields until it is live.
    watch(isLive, sync, { flush: 'post' })
    watch(
      () => props.rating,
      (rating) => {
        fields.rating = String(rating)
        isReopened.value &&= rating > 0
        if (status.value === 'success' || status.value === 'queued') status.value = 'idle'
      },
    )

    async function open() {
      isUsed.value = true
      const code = session ? null : await loadSession().catch(() => null)
      if (!form.value) return undefined
      return (session ??= code?.openSession({ form: form.value, key, reader, state, sync }))
    }

    // Netlify adds this field while deploying, where Vue expects none. The markup has its own.
    onBeforeMount(() =>
      document.querySelectorAll('[data-service]>[name=form-name]').forEach((it) => it.remove()),
    )
    onMounted(async () => {
      isLive.value = true
      // Stars that were shown before this form made one to stand in for it.
      const id = form.value?.getAttribute('id')
      if (id) document.querySelector(`body > form[hidden]#${CSS.escape(id)}`)?.remove()
      const twins = [...document.forms].filter((it) => it.dataset.draft === props.draft)
      const place = twins.findIndex((it) => it === form.value)
      key = `draft:${props.draft}${place > 0 ? `:${place}` : ''}`
      // The root reads what is stored after its children have mounted.
      await nextTick()
      if (reader.stored.has(key)) await open()
    })

    async function edit() {
      sync()
      const opened = await open()
      opened?.edit()
    }

    async function send() {
      if (isBusy.value) return
      status.value = 'pending'
      const opened = await open()
      if (opened) return opened.send()
      failure.value = { kind: 'network' }
      status.value = 'error'
    }

    function retry() {
      // The retry button is about to vanish, and would take the focus with it.
      form.value?.querySelector<HTMLElement>('[type=submit]')?.focus()
      form.value?.requestSubmit()
    }

    return { ...state, form, fields, isLive, isUsed, isBusy, edit, send, retry }
  },
})
