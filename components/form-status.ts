import { defineComponent, type PropType } from 'vue'
import type { Failure } from './lib/send-form.js'

/** Tells how sending a form is going. */
export default defineComponent({
  props: {
    /** `idle`, `pending`, `success`, `queued` or `error`. */
    status: { type: String, default: 'idle' },
    failure: { type: Object as PropType<Failure | null>, default: null },
  },
  emits: ['retry'],
})
