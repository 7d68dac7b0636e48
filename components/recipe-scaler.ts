import { computed, defineComponent, getCurrentInstance, onMounted, ref, watch } from 'vue'
import { useReader } from './lib/reader.js'

const MAX_FACTOR = 1000

/** Scales and converts what has `data-scale` in the recipe around it. */
export default defineComponent({
  props: { servings: Number, language: String },

  setup(props) {
    const instance = getCurrentInstance()
    const reader = useReader()
    const factor = ref(1)
    const hasFailed = ref(false)
    const units = computed({
      get: () =>
        (['metric', 'us'] as const).find((it) => it === reader.stored.get('units')) ?? 'original',
      set: (value) => reader.store('units', value === 'original' ? null : value),
    })

    const base = props.servings ?? 1
    const wanted = computed({
      get: () => Number((base * factor.value).toFixed(2)),
      set(value) {
        // An emptied input, on the way to another number, changes nothing.
        if (value > 0 && value / base <= MAX_FACTOR) factor.value = value / base
      },
    })
    function step(by: number) {
      wanted.value = (by > 0 ? Math.floor : Math.ceil)(wanted.value) + by
    }

    // Most visits never scale, so the parser is fetched when a hand comes near.
    const prepare = () => import('./lib/rescale.js').catch(() => undefined)

    async function apply() {
      const parser = await prepare()
      const recipe = instance?.vnode.el?.closest('.recipe-content') ?? document.body
      hasFailed.value = !parser
      parser?.rescale(recipe, {
        factor: factor.value,
        units: units.value,
        language: props.language,
      })
    }
    onMounted(() => {
      watch([factor, units], apply)
      if (units.value !== 'original') void apply()
    })

    return { factor, units, wanted, hasFailed, step, prepare }
  },
})
