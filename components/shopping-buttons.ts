import { defineComponent, getCurrentInstance, type PropType, ref } from 'vue'
import { useReader } from './lib/reader.js'
import { scaleOf } from './lib/scale-state.js'
import { useChanges } from './lib/shopping/changes.js'
import { adding, LIST_PREFIX, listOf } from './lib/shopping/list.js'
import { planning } from './lib/shopping/plan.js'
import { linesIn, shownScale } from './lib/shopping/read-page.js'
import type { Recipe } from './lib/shopping/recipe.js'
import { dayFormat, today, weekFrom } from './lib/shopping/week.js'

/** Puts the recipe around it on the shopping list or into the meal plan, at its present scale. */
export default defineComponent({
  props: {
    /** The recipe's id, and then those that it had before. */
    ids: { type: Array as PropType<string[]>, required: true },
    recipe: { type: Object as PropType<Omit<Recipe, 'lines'>>, required: true },
    language: { type: String, required: true },
  },

  setup(props) {
    const instance = getCurrentInstance()
    const reader = useReader()
    const { change, outcome, isUnsaved } = useChanges(reader)
    const opener = ref<HTMLElement>()
    /** The days on offer, while the reader chooses one. */
    const days = ref<{ day: string; name: string }[]>([])
    const chosen = ref('')

    function read(): [Recipe, number] {
      const body: Element = instance?.vnode.el?.closest('.recipe-body') ?? document.body
      const stored = scaleOf(reader, props.ids)
      // A site's own scaler may store nothing.
      return [{ ...props.recipe, lines: linesIn(body) }, stored === 1 ? shownScale(body) : stored]
    }

    function toggleDays() {
      const format = dayFormat(props.language, { weekday: 'short', day: 'numeric' })
      const offered = days.value.length > 0 ? [] : weekFrom(today())
      days.value = offered.map((day) => ({ day, name: format.format(new Date(day)) }))
      outcome.value = null
    }

    function plan(day: string) {
      const [recipe, factor] = read()
      toggleDays()
      chosen.value = day
      change(planning(recipe, day, factor), 'planned')
      opener.value?.focus()
    }

    const addToList = () =>
      change(adding(listOf(reader), LIST_PREFIX + props.recipe.url, ...read()), 'listed')

    return { outcome, isUnsaved, opener, days, chosen, toggleDays, plan, addToList }
  },
})
