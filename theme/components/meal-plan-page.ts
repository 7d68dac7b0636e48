import { __, getOption, getTemplatePart, homeUrl, html, type Markup } from 'parboil'
import { SEARCH_INDEX_FILE } from '../lib/search-index-file.js'
import { linkTo, LIST_PATH } from '../lib/shopping-pages.js'

const week = (): Markup => html`
  <ol class="plan-days">
    <li v-for="{ day, name, date, isToday, meals } in days" :key="day" class="plan-day" :aria-current="isToday ? 'date' : null">
      <div class="planner__row">
        <h3 :id="'plan-' + day"><span>{{ name }}</span> <small>{{ date }}</small></h3>
        <button :id="'plan-add-' + day" type="button" class="button is-plain" :aria-describedby="'plan-' + day" :aria-expanded="openDay === day" @click="toggle(day)">${__('Add a recipe')}</button>
      </div>
      <form v-if="openDay === day" class="plan-search" @submit.prevent="query && choices[0] && choose(choices[0])" @keydown.esc="toggle(day)">
        <input id="plan-search" v-model="query" type="search" autocomplete="off" aria-label="${__('Find a recipe')}" placeholder="${__('Find a recipe')}">
        <ul>
          <li v-for="choice in choices" :key="choice.url"><button type="button" @click="choose(choice)">{{ choice.title }}</button></li>
        </ul>
        <div aria-live="polite">
          <small v-if="indexState === 'failed'">${__('This could not be loaded. Check your connection.')}</small>
          <small v-else-if="indexState === 'loaded' && choices.length === 0">${__('No recipe matches.')}</small>
        </div>
      </form>
      <ul v-if="meals.length > 0">
        <li v-for="meal in meals" :key="meal.key" class="planner__row planner__recipe">
          <span><a :href="withScale(meal.url, meal.factor)">{{ meal.recipe.title }}</a></span>
          <label>
            <input type="number" min="0" step="any" inputmode="decimal" v-model.lazy.number="meal.count.value" @blur="$event.target.value = meal.count.value">
            <span>{{ meal.recipe.servings ? ${__('Servings')} : ${__('Batches')} }}</span>
            <span class="screen-reader-text">{{ meal.recipe.title }}</span>
          </label>
          <select :id="meal.key + '-day'" :aria-label="${__('Day')} + ': ' + meal.recipe.title" :value="day" @change="move(meal, $event.target.value)">
            <option v-for="other in days" :key="other.day" :value="other.day">{{ other.name }}</option>
          </select>
          <button type="button" class="planner__remove" :aria-label="${__('Remove')} + ': ' + meal.recipe.title" @click="remove(meal)">×</button>
        </li>
      </ul>
    </li>
  </ol>`

/** The reader's meals, a week at a time. */
export default (): Markup => {
  const listUrl = linkTo(LIST_PATH)
  const outcomes = {
    listed: __('The week is on your shopping list.'),
    empty: __('Nothing is planned for this week.'),
  }
  const more = html`<a v-if="outcome === 'listed'" href="${listUrl}">${__('Open the list')}</a>`
  return html`
    <div is="meal-plan-page" inline-template hydrate="idle" language="${getOption('language')}" index-url="${homeUrl(SEARCH_INDEX_FILE)}">
      <div class="planner">
        <p v-if="!monday">${__('This page is kept in your browser, and needs JavaScript.')}</p>
        <template v-else>
          <div class="planner__row plan-week">
            <button type="button" class="button is-plain" aria-label="${__('Previous week')}" @click="turn(-1)">←</button>
            <h2 aria-live="polite">{{ title }}</h2>
            <button type="button" class="button is-plain" aria-label="${__('Next week')}" @click="turn(1)">→</button>
          </div>
          <button v-if="${!!listUrl}" type="button" class="button" @click="addWeek">${__('Add week to shopping list')}</button>
          ${week()}
          ${getTemplatePart('template-parts/planner-status', null, { outcomes, more })}
        </template>
      </div>
    </div>`
}
