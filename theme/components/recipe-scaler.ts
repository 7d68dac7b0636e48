import { getOption, getRecipe, html, type Markup } from 'parboil'

/** Scales the current recipe and converts its units. */
export default (): Markup => {
  const servings = getRecipe()?.servings ?? null
  // "16 buns" counts buns.
  const label =
    /^[\d\s.,/–-]+(\p{L}[\p{L} ]{1,18})$/u.exec(getRecipe()?.yield ?? '')?.[1] ?? 'Servings'
  return html`
    <div is="recipe-scaler" inline-template :servings="${servings}" language="${getOption('language')}">
      <div class="needs-script" @pointerenter="prepare" @focusin="prepare">
        <div v-if="servings" class="recipe-scaler__servings">
          <button type="button" aria-label="Fewer" @click="step(-1)">−</button>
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
          <button type="button" aria-label="More" @click="step(1)">+</button>
        </div>
        <div class="segments" role="group" aria-label="Scale">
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
        <div class="segments" role="group" aria-label="Units">
          <button
            v-for="[value, text] in ${[
              ['original', 'As written'],
              ['metric', 'Metric'],
              ['us', 'US'],
            ]}"
            type="button"
            :aria-pressed="units === value"
            @click="units = value"
          >{{ text }}</button>
        </div>
        <p v-if="hasFailed" role="alert">The amounts could not be changed. Check your connection and reload.</p>
      </div>
    </div>`
}
