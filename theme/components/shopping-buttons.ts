import { __, getOption, getPost, getRecipe, html, type Markup } from 'parboil'
import { linkTo, LIST_PATH, PLAN_PATH } from '../lib/shopping-pages.js'

/** Puts the current recipe on the shopping list, or into the meal plan. */
export default (): Markup => {
  const [listUrl, planUrl] = [linkTo(LIST_PATH), linkTo(PLAN_PATH)]
  const recipe = getRecipe()
  if (!recipe || !(listUrl || planUrl)) return html``
  const { id, formerIds, title, url } = getPost()
  const { servings } = recipe
  // The meal plan reads data-servings when it fetches this page.
  return html`
    <div is="shopping-buttons" inline-template hydrate="idle" :ids="${[id, ...formerIds]}" :recipe="${{ title, url, servings }}" language="${getOption('language')}">
      <div class="needs-script" data-servings="${servings}">
        <button v-if="${!!listUrl}" type="button" class="button is-plain" @click="addToList">${__('Add to shopping list')}</button>
        <button v-if="${!!planUrl}" ref="opener" type="button" class="button is-plain" :aria-expanded="days.length > 0" @click="toggleDays">${__('Add to meal plan')}</button>
        <div v-if="days.length > 0" role="group" aria-label="${__('Day')}">
          <button v-for="{ day, name } in days" :key="day" type="button" class="button is-plain" @click="plan(day)">{{ name }}</button>
        </div>
        <div aria-live="polite">
          <p v-if="isUnsaved">${__('This could not be saved: your browser’s storage is full or blocked.')}</p>
          <p v-else-if="outcome === 'listed'">${__('Added.')} <a href="${listUrl}">${__('Open the list')}</a></p>
          <p v-else-if="outcome === 'planned'">${__('Added.')} <a :href="${`${planUrl}?week=`} + chosen">${__('Open the plan')}</a></p>
        </div>
      </div>
    </div>`
}
