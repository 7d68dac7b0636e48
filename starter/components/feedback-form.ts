import { defineComponent } from 'vue'

/** Sends the form inside it without leaving the page. */
export default defineComponent({
  props: { service: String },
  data: () => ({ status: 'idle', reason: '', token: '' }),

  methods: {
    async send(event: SubmitEvent) {
      const form = event.target
      // Formspree and Netlify get an ordinary post.
      if (this.service !== 'parboil' || !(form instanceof HTMLFormElement)) return
      event.preventDefault()
      if (this.status === 'pending') return
      this.status = 'pending'
      // With this, the endpoint stores the same feedback once, however often it is sent.
      this.token ||= crypto.getRandomValues(new Uint32Array(4)).join('-')

      const fields = [...new FormData(form)].map(([name, value]) => [name, String(value)])
      const answer = await fetch(form.getAttribute('action') ?? '', {
        method: 'POST',
        headers: { Accept: 'application/json' },
        body: new URLSearchParams([...fields, ['_token', this.token]]),
        signal: AbortSignal.timeout(15_000),
      })
        .then((response) => response.json())
        .catch(() => null)
      this.status = answer?.ok === true ? 'success' : 'error'
      this.reason = answer?.message ?? ''
    },
  },
})
