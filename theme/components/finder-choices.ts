import { __, getOption, html, type Markup } from 'parboil'
import { amount } from '../lib/duration.js'
import { rounded } from '../lib/votes.js'

/** Of the site's scale: 3, 4 and 4.5 of five stars. */
const SHARES = [0.6, 0.8, 0.9]

const topics = (taxonomy: string, label: string) => html`
  <div v-if="topicsOf(${taxonomy}).length > 0" class="finder__field">
    <label for="finder-${taxonomy}">${label}</label>
    <select id="finder-${taxonomy}" v-model="criteria[${taxonomy}]">
      <option value="">${__('Any')}</option>
      <option v-for="it in topicsOf(${taxonomy})" :value="it.slug">{{ it.name }}</option>
    </select>
  </div>`

/** Goes inside recipe-finder: the order, and filters by category, cuisine and published average. */
export default (): Markup => {
  const averages = SHARES.map((share) => rounded(share * getOption('maxRating')))
  const orMore = (it: number) => __('{rating} or more', { rating: amount(it) })
  return html`
    <div is="finder-choices" inline-template :criteria="criteria">
      <template v-if="archive?.topics">
        <div class="finder__field">
          <label for="finder-sort">${__('Sort by')}</label>
          <select id="finder-sort" v-model="criteria.sort">
            <option value="">{{ criteria.s || criteria.sort === 'newest' ? ${__('Best match')} : ${__('Newest')} }}</option>
            <option v-if="criteria.s || criteria.sort === 'newest'" value="newest">${__('Newest')}</option>
            <option v-if="archive.hasAverages || criteria.sort === 'rating'" value="rating">${__('Best rated')}</option>
            <option value="time">${__('Quickest')}</option>
            <option value="title">${__('A to Z')}</option>
          </select>
        </div>
        ${topics('category', __('Category'))}
        ${topics('cuisine', __('Cuisine'))}
        <div v-if="archive.hasAverages || criteria.average" class="finder__field">
          <label for="finder-average">${__('Average rating')}</label>
          <select id="finder-average" v-model.number="criteria.average">
            <option value="0">${__('Any')}</option>
            ${averages.map((it) => html`<option value="${it}">${orMore(it)}</option>`)}
            <option v-if="criteria.average && !${averages}.includes(criteria.average)" :value="criteria.average">{{ criteria.average }}</option>
          </select>
        </div>
      </template>
    </div>`
}
