import {
  computed,
  defineComponent,
  nextTick,
  onMounted,
  type PropType,
  provide,
  reactive,
  ref,
  shallowRef,
  watch,
} from 'vue'
import type { Archive, Found } from './lib/find/archive.js'
import { positive, readCriteria } from './lib/find/criteria.js'
import { finderKey } from './lib/find/finder-state.js'
import type { Scope } from './lib/find/index-format.js'
import { BATCH, useAddress } from './lib/find/use-address.js'
import { useKeptFocus } from './lib/find/use-kept-focus.js'
import { useTagChoices } from './lib/find/use-tag-choices.js'
import { clampRating } from './lib/rating.js'
import { RATING_PREFIX, ratingOf, useReader } from './lib/reader.js'

/** Results fetch their cards, so a search waits for a pause in the typing. */
const PAUSE_MS = 200

/** Searches and filters a whole archive, around the cards of the page in view. */
export default defineComponent({
  props: {
    indexUrl: { type: String, required: true },
    scope: { type: Object as PropType<Scope>, required: true },
    /** How many recipes the archive has. */
    total: { type: Number, required: true },
    /** The recipes that have their cards on this page. */
    ownIds: { type: Array as PropType<string[]>, required: true },
    /** The highest minimum rating. */
    maxRating: { type: Number, default: 20 },
  },

  setup(props) {
    const reader = useReader()
    const criteria = reactive(readCriteria())
    const limit = ref(BATCH)
    const endTyping = useAddress(criteria, reader, limit, props.maxRating)
    const summary = ref<HTMLElement>()
    const grid = ref<HTMLElement>()
    const isPanelOpen = ref(false)

    const text = ref('')
    const applyText = () => void (criteria.s = text.value.trim())
    watch(text, (_, __, onCleanup) => {
      const timer = setTimeout(applyText, PAUSE_MS)
      onCleanup(() => clearTimeout(timer))
    })
    watch(
      () => criteria.s,
      (s) => s === text.value.trim() || (text.value = s),
    )

    watch(
      () => reader.minimumRating,
      (typed) => {
        const inRange = clampRating(Math.ceil(Number(typed)), props.maxRating)
        if (Number(typed) !== inRange) reader.minimumRating = inRange
      },
    )

    // A site's own cards may keep their ratings elsewhere. Then they alone filter by rating.
    const knowsRatings = computed(
      (knew?: boolean) =>
        knew ||
        props.ownIds.length === 0 ||
        reader.hiddenCards.size > 0 ||
        [...reader.stored.keys()].some((key) => key.startsWith(RATING_PREFIX)),
    )
    // Until the reader filters, `ownIds` is not read, so that lists can share a prerender.
    const minimum = computed(() => {
      const typed = positive(reader.minimumRating)
      return typed > 0 && knowsRatings.value ? typed : 0
    })
    const panelCount = computed(
      () =>
        Object.values({ ...criteria, s: '' })
          .flat()
          .filter(Boolean).length,
    )
    const isFiltering = computed(() => Boolean(criteria.s || minimum.value || panelCount.value))

    const archive = shallowRef<Archive>()
    const hasFailed = ref(false)
    let loading: Promise<unknown> | undefined
    function load() {
      loading ??= import('./lib/find/archive.js')
        .then(({ loadArchive }) => loadArchive(props.indexUrl, props.scope))
        .then((loaded) => (archive.value = loaded))
        .catch(() => (loading = undefined))
        .finally(() => (hasFailed.value = !archive.value))
    }
    onMounted(() =>
      watch(
        [isFiltering, isPanelOpen, () => text.value !== ''],
        (uses) => uses.includes(true) && load(),
        { immediate: true },
      ),
    )

    const isRatedWell = ({ ids, maxRating }: Found): boolean =>
      clampRating(ratingOf(reader, ids), maxRating) >= minimum.value
    const candidates = computed(() => isFiltering.value && archive.value?.find(criteria))
    /** Undefined while the page shows its own cards, which filter themselves by rating. */
    const matches = computed(() => (candidates.value || undefined)?.filter(isRatedWell))
    const matchIds = computed(() => matches.value && new Set(matches.value.map(({ id }) => id)))
    const isRanked = computed(() => Boolean(matches.value && (criteria.s || criteria.sort)))
    const others = computed(() => {
      if (!matches.value) return []
      const own = new Set(isRanked.value ? [] : props.ownIds)
      return matches.value.filter(({ id }) => !own.has(id))
    })

    useKeptFocus([matches, () => reader.hiddenCards.size], grid, summary)

    provide(finderKey, {
      archive,
      untimed: computed(() => {
        const all = criteria.time ? archive.value?.find({ ...criteria, time: 0 }) : []
        return all?.filter((it) => !it.minutes && isRatedWell(it)).length ?? 0
      }),
      useAverage() {
        criteria.average = minimum.value
        reader.minimumRating = 0
        summary.value?.focus()
      },
    })

    return {
      ...useTagChoices(archive, criteria),
      // A computed would not redraw the field when 55 is put back to the 5 that it was.
      // Vue's toRef would add 0.4 kB to the script that every page loads.
      get minimumRating() {
        return reader.minimumRating
      },
      set minimumRating(value) {
        reader.minimumRating = value
      },
      criteria,
      text,
      summary,
      grid,
      isPanelOpen,
      panelCount,
      isFiltering,
      isRanked,
      hasFailed,
      matches,
      endTyping,
      isEmpty: computed(() => matches.value?.length === 0),
      size: computed(() => archive.value?.size ?? props.total),
      shownOnPage: computed(() => props.ownIds.length - reader.hiddenCards.size),
      results: computed(() => others.value.slice(0, limit.value)),
      hasMore: computed(() => others.value.length > limit.value),
      shows: (id: string) => matchIds.value?.has(id) ?? true,

      async submit({ isComposing }: KeyboardEvent) {
        if (isComposing) return
        applyText()
        await nextTick()
        endTyping()
      },
      // These three buttons may vanish when pressed, and would take the focus with them.
      retry() {
        load()
        summary.value?.focus()
      },
      showAll() {
        Object.assign(criteria, readCriteria())
        text.value = ''
        reader.minimumRating = 0
        endTyping()
        summary.value?.focus()
      },
      async showMore() {
        const first = limit.value
        limit.value += BATCH
        await nextTick()
        grid.value?.querySelectorAll<HTMLElement>('.found-card')[first]?.focus()
      },
    }
  },
})
