import {
  type ComponentPublicInstance,
  computed,
  defineComponent,
  getCurrentInstance,
  inject,
  nextTick,
  onMounted,
  type PropType,
  ref,
  shallowRef,
  watch,
} from 'vue'
import { lazy, preload } from './lib/lazy.js'
import { useReader } from './lib/reader.js'
import {
  addressBar,
  addressKey,
  isScale,
  SCALE_PREFIX,
  scaleIn,
  withScale,
} from './lib/scale-state.js'
import { storedFor } from './lib/stored.js'

const loadParser = lazy(() => import('./lib/rescale.js'))

function idsAround(component?: ComponentPublicInstance | null): string[] {
  if (!component) return []
  const { recipeId, formerIds = [] }: { recipeId?: string; formerIds?: string[] } = component.$props
  return recipeId ? [recipeId, ...formerIds] : idsAround(component.$parent)
}

/** Scales and converts what has `data-scale` in the recipe around it. */
export default defineComponent({
  props: {
    servings: Number,
    language: String,
    /** The recipe's id, and then those that it had before. By default, those of recipe-content. */
    ids: Array as PropType<string[]>,
    /** The recipe's path. An address that has this path carries the scale. */
    url: String,
  },

  setup(props) {
    const instance = getCurrentInstance()
    const reader = useReader()
    const address = inject(addressKey, addressBar)
    const parser = shallowRef<Awaited<ReturnType<typeof loadParser>>>()
    const hasFailed = ref(false)

    const ids = () => props.ids ?? idsAround(instance?.proxy)
    const unkept = ref(1)
    const chosenFactor = computed({
      get: () => storedFor(reader, SCALE_PREFIX, ids).find(isScale) ?? unkept.value,
      set(value) {
        // An emptied input, on the way to another number, changes nothing.
        if (!isScale(value)) return
        if (ids().length === 0) unkept.value = value
        for (const [at, id] of ids().entries()) {
          reader.store(SCALE_PREFIX + id, at > 0 || value === 1 ? null : value)
        }
      },
    })
    const chosenUnits = computed(
      () =>
        (['metric', 'us'] as const).find((it) => it === reader.stored.get('units')) ?? 'original',
    )

    async function prepare() {
      parser.value = await loadParser()
      if (parser.value) hasFailed.value = false
    }
    /** The controls show only what the amounts show, so a change waits for the parser. */
    async function change(action?: () => void) {
      if (!parser.value) {
        instance?.vnode.el?.setAttribute('aria-busy', 'true')
        await prepare()
        instance?.vnode.el?.removeAttribute('aria-busy')
      }
      hasFailed.value = !parser.value
      if (parser.value) action?.()
    }

    const factor = computed({
      get: () => (parser.value ? chosenFactor.value : 1),
      set: (value) => change(() => (chosenFactor.value = value)),
    })
    const units = computed({
      get: () => (parser.value ? chosenUnits.value : 'original'),
      set: (value) => change(() => reader.store('units', value === 'original' ? null : value)),
    })
    const base = props.servings ?? 1
    const wanted = computed({
      get: () => Number((base * factor.value).toFixed(2)),
      set: (value) => (factor.value = value / base),
    })
    const step = (by: number) =>
      change(() => (wanted.value = (by > 0 ? Math.floor : Math.ceil)(wanted.value) + by))

    watch(
      [factor, units],
      ([factor, units]) => {
        const recipe = instance?.vnode.el?.closest('.recipe-content') ?? document.body
        parser.value?.rescale(recipe, { factor, units, language: props.language })
      },
      { flush: 'post' },
    )

    const pathOf = (url: string) => new URL(url, location.href).pathname.replace(/index\.html$/, '')
    const isOwnAddress = () => props.url && pathOf(props.url) === pathOf(address.value)
    watch([chosenFactor, chosenUnits], follow)
    function follow() {
      if (isOwnAddress()) address.value = withScale(address.value, chosenFactor.value)
      if (chosenFactor.value !== 1 || chosenUnits.value !== 'original') void change()
    }

    onMounted(async () => {
      preload(prepare)
      // The root mounts last and reads the stored scale, which the address outranks.
      await nextTick()
      const linked = isOwnAddress() && scaleIn(address.value)
      if (linked) chosenFactor.value = linked
      follow()
    })

    return { factor, units, wanted, hasFailed, step, prepare }
  },
})
