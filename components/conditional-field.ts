import { type Condition, conditionsHold, type FormValues } from 'parboil/browser'
import { computed, defineComponent, onMounted, type PropType, ref, watchEffect } from 'vue'

/** Wraps a field whose rules plain HTML cannot state. Without the script it shows and is optional. */
export default defineComponent({
  props: {
    name: { type: String, required: true },
    conditions: { type: Array as PropType<Condition[]>, default: () => [] },
    values: { type: Object as PropType<FormValues>, required: true },
    isRequired: Boolean,
    isLive: Boolean,
  },

  setup(props) {
    const wrapper = ref<HTMLElement>()
    const isOff = computed(() => props.isLive && !conditionsHold(props.conditions, props.values))
    onMounted(() =>
      watchEffect(() => {
        // One tick satisfies a group of checkboxes, where `required` would ask for all.
        const value = props.values[props.name]
        const isTicked = Array.isArray(value) && value.length > 0
        for (const control of wrapper.value?.querySelectorAll('[name]') ?? []) {
          control.toggleAttribute('required', props.isRequired && !isTicked)
          control.toggleAttribute('disabled', isOff.value)
        }
      }),
    )
    return { wrapper, isOff }
  },
})
