import { html, type Markup } from 'parboil'

/** The filter above a list of `total` recipe cards. `minimumRating` belongs to site-wrapper. */
export default ({ total }: { total: number }): Markup => html`
  <div is="rating-filter" inline-template :total="${total}">
    <div>
      <div class="rating-filter__control">
        <label for="minimum-rating-input">Minimum rating</label>
        <input
          id="minimum-rating-input"
          type="number"
          min="0"
          inputmode="numeric"
          autocomplete="off"
          v-model.number="minimumRating"
        >
      </div>
      <p ref="summary" class="rating-filter__summary" role="status" tabindex="-1">
        Showing {{ shown }} of {{ total }} {{ total === 1 ? 'recipe' : 'recipes' }} on this page
      </p>
      <div v-if="shown === 0" class="rating-filter__empty">
        <p>You have not rated any recipe on this page {{ minimumRating }} or higher.</p>
        <button type="button" class="button" @click="showAll">Show all recipes</button>
      </div>
    </div>
  </div>`
