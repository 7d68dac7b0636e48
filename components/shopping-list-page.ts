import { computed, defineComponent, nextTick, onMounted, type PropType, ref } from 'vue'
import { useClipboard } from './lib/clipboard.js'
import { useReader } from './lib/reader.js'
import { isScale, withScale } from './lib/scale-state.js'
import { asText, byAisle, type Item, type Labels } from './lib/shopping/aisles.js'
import { type Changes, useChanges } from './lib/shopping/changes.js'
import {
  adding,
  editing,
  type Entry,
  keyBelow,
  LIST_PREFIX,
  type List,
  listOf,
  newId,
  removing,
  rescaling,
} from './lib/shopping/list.js'
import { fetchRecipe } from './lib/shopping/read-page.js'
import { countField } from './lib/shopping/recipe.js'
import { useSharing } from './lib/shopping/use-sharing.js'

/** The reader's shopping list. It stores recipes' lines as written, and merges them to show them. */
export default defineComponent({
  props: {
    language: String,
    /** The foods of each aisle. Of two aisles that list a food, the first has it. */
    foods: { type: Array as PropType<[aisle: string, foods: string[]][]>, required: true },
    order: { type: Array as PropType<string[]>, required: true },
    labels: { type: Object as PropType<Labels>, required: true },
  },

  setup(props) {
    const reader = useReader()
    const { change, ...changes } = useChanges(reader)
    const { copy, ...clipboard } = useClipboard()
    const isLive = ref(false)
    onMounted(() => (isLive.value = true))

    const list = computed((): List => (isLive.value ? listOf(reader) : new Map()))
    const sharing = useSharing(list, change)
    // Merging is slow on a phone, so a tick must not start it again.
    const unticked = computed(() =>
      JSON.stringify([...list.value], (key, it) => (key === 'isTicked' ? undefined : it)),
    )
    const units = computed(() =>
      (['metric', 'us'] as const).find((it) => it === reader.stored.get('units')),
    )
    const isTicked = ({ sources }: Item) =>
      sources.every(({ line }) => list.value.get(line.key)?.lines[line.at]?.isTicked)
    const aisles = computed(() => {
      const { language, foods, order, labels } = props
      return byAisle(new Map(JSON.parse(unticked.value)), order, labels, {
        language,
        units: units.value,
        aisles: foods,
      })
    })
    const items = computed(() => aisles.value.flatMap((it) => it.items))
    const recipes = computed(() =>
      [...list.value].flatMap(([key, entry]) => {
        const { title, url, servings, factor, lines } = entry
        const parts = [...new Set(lines.flatMap(({ part }) => part ?? []))].join(' · ')
        const count = countField(entry, factor, (it) => change(rescaling(list.value, key, it)))
        const isEmpty = lines.length === 0
        return url
          ? { key, title, url: withScale(url, factor), servings, count, parts, isEmpty }
          : []
      }),
    )

    const status = ref<HTMLElement>()
    /** For a change that takes its own button away. */
    function changeAndFocus(some: Changes, outcome: string) {
      change(some, outcome)
      void nextTick(() => status.value?.focus({ preventScroll: true }))
    }

    const draft = ref('')
    function addOwn() {
      const text = draft.value.trim()
      if (!text) return
      const own = { title: '', servings: null, lines: [{ kind: 'ingredient' as const, text }] }
      change(adding(list.value, `${LIST_PREFIX}own:${newId()}`, own, 1), 'added')
      draft.value = ''
    }

    function edit(
      { sources }: Item,
      update: (line: Entry['lines'][number]) => Entry['lines'],
    ): Changes {
      return editing(list.value, (lines, key) => {
        const places = sources.flatMap(({ line }) => (line.key === key ? line.at : []))
        if (places.length > 0)
          return lines.flatMap((it, at) => (places.includes(at) ? update(it) : it))
      })
    }

    async function addRecipeFor({ recipe: linked }: Item) {
      const { key = '', link = '', factor = 1 } = linked?.line ?? {}
      const recipe = await fetchRecipe(link)
      if (!recipe?.lines.length) return change([], recipe ? 'no recipe' : 'failed')
      const share =
        recipe.servings && linked?.servings && (linked.servings * factor) / recipe.servings
      const added = adding(list.value, keyBelow(key, link), recipe, isScale(share) ? share : 1)
      changeAndFocus(added, isScale(share) ? 'added' : 'whole')
    }

    async function send() {
      const url = sharing.link.value
      if (!url) return change([], 'too long')
      const isDone = await navigator.share?.({ url }).then(
        () => true,
        (error) => error.name === 'AbortError',
      )
      if (!isDone) await copy(url)
    }

    const withoutTicked = (lines: Entry['lines']) =>
      lines.some((it) => it.isTicked) ? lines.filter((it) => !it.isTicked) : undefined

    return {
      ...changes,
      ...clipboard,
      ...sharing,
      isLive,
      aisles,
      items,
      recipes,
      status,
      draft,
      isDetailed: ref(false),
      isTicked,
      addOwn,
      addRecipeFor,
      send,
      tick: (item: Item) =>
        change(edit(item, (it) => [{ ...it, isTicked: !isTicked(item) || undefined }])),
      removeItem: (item: Item) =>
        changeAndFocus(
          edit(item, () => []),
          'removed',
        ),
      removeRecipe: (key: string) => changeAndFocus(removing(list.value, key), 'removed'),
      clearTicked: () => changeAndFocus(editing(list.value, withoutTicked), 'removed'),
      clear: () =>
        changeAndFocus(
          editing(list.value, () => []),
          'cleared',
        ),
      copyText: () => copy(asText(aisles.value, isTicked)),
      print: () => print(),
    }
  },
})
