import { computed, defineComponent, getCurrentInstance, onMounted, onUnmounted } from 'vue'
import { clampRating } from './lib/rating.js'

/** Stars for `v-model`: a whole number from 0 (unrated) to `maxRating`. */
export default defineComponent({
  props: {
    modelValue: { type: [Number, String], default: 0 },
    maxRating: { type: Number, default: 5 },
    /** The id of the form that the radios belong to. Each form makes its radios a group. */
    formId: String,
  },
  emits: ['update:modelValue'],

  setup(props, { emit }) {
    const instance = getCurrentInstance()
    const rating = computed({
      get: () => clampRating(props.modelValue, props.maxRating),
      set: (value) => emit('update:modelValue', clampRating(value, props.maxRating)),
    })

    // A site's own form may lack the id. All the stars of a page would then be one group.
    let standIn: Element | undefined
    onMounted(() => {
      const id = props.formId
      if (!id || document.getElementById(id)) return
      standIn = Object.assign(document.createElement('form'), { id, hidden: true })
      document.body.append(standIn)
      const radio = instance?.vnode.el?.querySelector(`[value="${rating.value}"]`)
      if (radio) radio.checked = true
    })
    onUnmounted(() => standIn?.remove())

    return { rating }
  },
})
