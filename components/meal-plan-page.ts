import { computed, defineComponent, nextTick, onMounted, ref, watch } from 'vue'
import { useReader } from './lib/reader.js'
import { withScale } from './lib/scale-state.js'
import { useChanges } from './lib/shopping/changes.js'
import {
  addingWeek,
  copying,
  type Meal,
  mealsOf,
  planning,
  saving,
  unplanning,
} from './lib/shopping/plan.js'
import { fetchRecipe } from './lib/shopping/read-page.js'
import { countField } from './lib/shopping/recipe.js'
import { type Choice, useRecipeSearch } from './lib/shopping/use-recipe-search.js'
import { addDays, dayFormat, isDay, mondayOf, today, weekFrom } from './lib/shopping/week.js'

const focus = (id: string) => nextTick(() => document.getElementById(id)?.focus())

/** The reader's meals, a week at a time. `?week=` in the address names a day of that week. */
export default defineComponent({
  props: {
    language: { type: String, required: true },
    indexUrl: { type: String, required: true },
  },

  setup(props) {
    const reader = useReader()
    const { change, ...changes } = useChanges(reader)
    const meals = computed(() => mealsOf(reader))
    const search = useRecipeSearch(props.indexUrl, () =>
      meals.value.map(({ url, recipe }) => ({ url, title: recipe.title })),
    )
    /** Empty until mounting, since the prerender has no clock. */
    const monday = ref('')
    /** The day that a recipe is being chosen for. */
    const openDay = ref('')
    onMounted(() => {
      const asked = new URLSearchParams(location.search).get('week')
      monday.value = mondayOf(isDay(asked) ? asked : today())
    })

    const days = computed(() => {
      const names = dayFormat(props.language, { weekday: 'long' })
      const dates = dayFormat(props.language, { day: 'numeric', month: 'short' })
      return (monday.value ? weekFrom(monday.value) : []).map((day) => ({
        day,
        name: names.format(new Date(day)),
        date: dates.format(new Date(day)),
        isToday: day === today(),
        meals: meals.value
          .filter((it) => it.day === day)
          .map((it) => ({
            ...it,
            count: countField(it.recipe, it.factor, (factor) => change(saving({ ...it, factor }))),
          })),
      }))
    })
    const title = computed(() =>
      dayFormat(props.language, { dateStyle: 'medium' }).formatRange(
        new Date(monday.value),
        new Date(addDays(monday.value, 6)),
      ),
    )

    /** The author may have corrected a recipe since it was planned. */
    async function refresh(url: string) {
      const recipe = await fetchRecipe(url)
      const title = meals.value.find((it) => it.url === url)?.recipe.title
      if (title && recipe?.lines.length) reader.store(...copying({ ...recipe, title }))
    }
    // The stored meals arrive after mounting, and another tab may add one.
    const urls = computed(() => days.value.flatMap((it) => it.meals.map(({ url }) => url)))
    const refreshed = new Set<string>()
    watch(urls, (all) => {
      for (const url of all) if (!refreshed.has(url) && refreshed.add(url)) void refresh(url)
    })

    function turn(weeks: number) {
      monday.value = addDays(monday.value, 7 * weeks)
      const query = monday.value === mondayOf(today()) ? '' : `?week=${monday.value}`
      history.replaceState(history.state, '', location.pathname + query)
    }

    function toggle(day: string) {
      openDay.value = openDay.value === day ? '' : day
      search.query.value = ''
      if (openDay.value) void search.load()
      void focus(openDay.value ? 'plan-search' : `plan-add-${day}`)
    }

    async function choose({ url, title }: Choice) {
      const day = openDay.value
      toggle(day)
      const recipe =
        (await fetchRecipe(url, title)) ?? meals.value.find((it) => it.url === url)?.recipe
      change(recipe ? planning(recipe, day, 1) : [], recipe ? 'added' : 'failed')
    }

    return {
      ...changes,
      ...search,
      monday,
      openDay,
      days,
      title,
      turn,
      toggle,
      choose,
      withScale,
      move(meal: Meal, day: string) {
        change(saving({ ...meal, day }))
        void focus(`${meal.key}-day`)
      },
      remove(meal: Meal) {
        change(unplanning(reader, meal), 'removed')
        void focus(`plan-add-${meal.day}`)
      },
      addWeek() {
        const hasMeals = urls.value.length > 0
        change(hasMeals ? addingWeek(reader, monday.value) : [], hasMeals ? 'listed' : 'empty')
      },
    }
  },
})
