import { __, getTemplatePart, html, type Markup, paginateLinks, theLoop } from 'parboil'

export default (): Markup => html`
  <label class="filter">
    ${__('Minimum rating')}
    <input id="minimum-rating-input" type="number" min="0" autocomplete="off" v-model.number="minimumRating">
  </label>
  <p v-if="minimumRating > 0">${__('The minimum rating goes by the stars that you have given.')}</p>
  ${theLoop(() => getTemplatePart('template-parts/post', null, { isCard: true }))}
  <p class="row">${paginateLinks()}</p>`
