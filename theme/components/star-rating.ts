import { __, getPluralForms, getTheTitle, html, type Markup } from 'parboil'
import '../css/stars.css'

/** Markup of its own, so that a page carries it once for all its cards. */
const choices = () => html`
  <div class="star-rating__choices drawn-stars">
    <input type="radio" name="rating" :value="0" :form="formId" aria-label="${__('Unrated')}" title="${__('Unrated')}" v-model="rating">
    <span class="star-rating__star">
      <input
        v-for="star in maxRating"
        :key="star"
        type="radio"
        name="rating"
        :value="star"
        :form="formId"
        :aria-label="plural(${getPluralForms('{count} star', '{count} stars')}, star)"
        v-model="rating"
      >
    </span>
  </div>`

/** Goes inside recipe-content, which supplies `rating`, `maxRating` and `formId`. */
export default ({ hideLegend = false } = {}): Markup => html`
  <div is="star-rating" inline-template v-model="rating" :max-rating="maxRating" :form-id="formId">
    <fieldset><legend class="${hideLegend && 'screen-reader-text'}">${__('Rate {title}', { title: getTheTitle() })}</legend>${choices()}</fieldset>
  </div>`
