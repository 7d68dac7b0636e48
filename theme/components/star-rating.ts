import { __, getPluralForms, getTheTitle, html, type Markup } from 'parboil'

/** Goes inside recipe-content, which supplies `rating`, `maxRating` and `formId`. */
export default ({ hideLegend = false } = {}): Markup => html`
  <div is="star-rating" inline-template v-model="rating" :max-rating="maxRating" :form-id="formId">
    <fieldset>
      <legend class="${hideLegend && 'screen-reader-text'}">${__('Rate {title}', { title: getTheTitle() })}</legend>
      <div class="star-rating__choices">
        <label class="star-rating__none" title="${__('Unrated')}">
          <input type="radio" name="rating" :value="0" :form="formId" v-model="rating">
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <circle cx="12" cy="12.5" r="6" />
            <path d="m8 16.5 8-8" />
          </svg>
          <span class="screen-reader-text">${__('Unrated')}</span>
        </label>
        <label v-for="star in maxRating" :key="star" class="star-rating__star">
          <input type="radio" name="rating" :value="star" :form="formId" v-model="rating">
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <path d="m12 2.5 3 6.3 6.8.9-5 4.8 1.3 6.8-6.1-3.3-6.1 3.3L7.2 14.5l-5-4.8L9 8.8z" />
          </svg>
          <span class="screen-reader-text">{{ plural(${getPluralForms('{count} star', '{count} stars')}, star) }}</span>
        </label>
      </div>
    </fieldset>
  </div>`
