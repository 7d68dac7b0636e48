import { __, getOption, getTemplatePart, html, type Markup } from 'parboil'
import { amount, duration } from '../lib/duration.js'

const MINUTES = [15, 30, 45, 60, 120]
const INGREDIENTS = [3, 5, 8, 10, 15]

const options = (values: number[], label: (value: number) => string): Markup => html`
  <option value="0" selected>${__('Any')}</option>
  ${values.map((it) => html`<option value="${it}">${__('Up to {limit}', { limit: label(it) })}</option>`)}`

/** The controls of components/recipe-finder. `minimumRating` belongs to site-wrapper. */
export default ({ maxRating = getOption('maxRating') } = {}): Markup => html`
  <div class="finder" role="search" aria-label="${__('Recipes')}" @focusin="endTyping">
    <input
      class="finder__search"
      type="search"
      name="s"
      aria-label="${__('Search by title or ingredient')}"
      placeholder="${__('Search by title or ingredient')}"
      autocomplete="off"
      enterkeyhint="search"
      v-model="text"
      @keydown.enter="submit"
    >
    <div class="finder__field">
      <label for="minimum-rating-input">${__('Minimum rating')} <small>${__('by your own stars')}</small></label>
      <input
        id="minimum-rating-input"
        type="number"
        min="0"
        max="${maxRating}"
        inputmode="numeric"
        autocomplete="off"
        v-model.number="minimumRating"
      >
    </div>
    <button
      type="button"
      class="finder__toggle needs-script"
      :aria-expanded="isPanelOpen"
      @click="isPanelOpen = !isPanelOpen"
    >${__('Filters')} <span v-if="panelCount" class="finder__badge">{{ panelCount }}</span></button>
    <div v-if="isPanelOpen" class="finder__panel">
      ${getTemplatePart('components/finder-choices')}
      <div class="finder__field">
        <label for="finder-time">${__('Total time')}</label>
        <select id="finder-time" v-model.number="criteria.time">
          ${options(MINUTES, duration)}
          <option v-if="criteria.time && !${MINUTES}.includes(criteria.time)" :value="criteria.time">{{ criteria.time }}</option>
        </select>
      </div>
      <div class="finder__field">
        <label for="finder-ingredients">${__('Ingredients')}</label>
        <select id="finder-ingredients" v-model.number="criteria.ingredients">
          ${options(INGREDIENTS, amount)}
          <option v-if="criteria.ingredients && !${INGREDIENTS}.includes(criteria.ingredients)" :value="criteria.ingredients">{{ criteria.ingredients }}</option>
        </select>
      </div>
      <fieldset v-if="hasManyTags || tagChoices.length > 0" class="finder__tags">
        <legend>${__('Tags')}</legend>
        <input
          v-if="hasManyTags"
          type="text"
          aria-label="${__('Find a tag')}"
          placeholder="${__('Find a tag')}"
          autocomplete="off"
          v-model="tagText"
        >
        <label v-for="tag in tagChoices" :key="tag.slug">
          <input type="checkbox" :value="tag.slug" v-model="criteria.tag"><span>{{ tag.name }}</span>
        </label>
      </fieldset>
    </div>
  </div>`
