import {
  __,
  getOption,
  getPermalink,
  getPost,
  getRecipe,
  getTheId,
  html,
  type Markup,
} from 'parboil'

/** Scales the current recipe and converts its units. */
export default (): Markup => {
  const { servings = null, yield: made = null } = getRecipe() ?? {}
  // "16 buns" counts buns.
  const label = /^[\d\s.,/–-]+(\p{L}[\p{L} ]{1,18})$/u.exec(made ?? '')?.[1] ?? __('Servings')
  const yieldLine =
    servings &&
    made &&
    html` · ${/\p{L}/u.test(made) ? __('Makes') : __('Serves')} <span data-scale="yield">${made}</span>`
  // The scaler shows the `data-scaled` note that is true of the steps, if either is.
  return html`
    <div is="recipe-scaler" inline-template hydrate="idle" :servings="${servings}" language="${getOption('language')}" :ids="${[getTheId(), ...getPost().formerIds]}" url="${getPermalink()}">
      <div class="needs-script" @pointerenter="prepare" @focusin="prepare">
        <div v-if="servings" class="recipe-scaler__servings">
          <button type="button" aria-label="${__('Fewer')}" @click="step(-1)">−</button>
          <label>
            <input
              type="number"
              name="servings"
              min="0"
              step="any"
              inputmode="decimal"
              autocomplete="off"
              v-model.number="wanted"
            >
            <span>${label}</span>
          </label>
          <button type="button" aria-label="${__('More')}" @click="step(1)">+</button>
        </div>
        <div class="segments" role="group" aria-label="${__('Scale')}">
          <button
            v-for="[value, text] in ${[
              [0.5, '½×'],
              [1, '1×'],
              [2, '2×'],
              [3, '3×'],
            ]}"
            type="button"
            :aria-pressed="factor === value"
            @click="factor = value"
          >{{ text }}</button>
        </div>
        <div class="segments" role="group" aria-label="${__('Units')}">
          <button
            v-for="[value, text] in ${[
              ['original', __('As written')],
              ['metric', __('Metric')],
              ['us', __('US')],
            ]}"
            type="button"
            :aria-pressed="units === value"
            @click="units = value"
          >{{ text }}</button>
        </div>
        <div class="recipe-scaler__note" aria-live="polite">
          <p :hidden="factor === 1">
            <b>${__('Scale')} <span>{{ factor === 1 ? 1 : factor.toLocaleString(language) }}×</span>${yieldLine}</b>
            <span data-steps-note data-label="${__('not scaled')}" data-check-label="${__('check the amount')}">
              <span data-scaled="none">${__('Amounts and times in the steps are not scaled.')}</span>
              <span data-scaled="some" hidden>${__('In the steps, only the highlighted amounts are scaled.')}</span>
            </span>
          </p>
        </div>
        <p v-if="hasFailed" role="alert">${__('The amounts could not be changed. Check your connection and try again.')}</p>
      </div>
    </div>`
}
