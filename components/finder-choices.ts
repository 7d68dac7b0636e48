import { computed, defineComponent, inject, type PropType } from 'vue'
import type { Criteria } from './lib/find/criteria.js'
import { finderKey } from './lib/find/finder-state.js'

/** The choices that depend on what an archive holds. In a site's own finder, there are none. */
export default defineComponent({
  props: { criteria: { type: Object as PropType<Criteria>, required: true } },

  setup(props) {
    const finder = inject(finderKey, null)
    const archive = computed(() => finder?.archive.value)
    return {
      archive,
      untimed: computed(() => finder?.untimed.value ?? 0),
      useAverage: () => finder?.useAverage(),
      topicsOf(taxonomy: 'category' | 'cuisine') {
        const topics = archive.value?.topics?.filter((it) => it.taxonomy === taxonomy) ?? []
        // A link may name one that this archive lacks.
        const slug = props.criteria[taxonomy]
        const isKnown = !slug || topics.some((it) => it.slug === slug)
        return isKnown ? topics : [...topics, { slug, name: slug }]
      },
    }
  },
})
