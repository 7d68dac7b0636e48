import {
  __,
  _n,
  getField,
  getOption,
  getPluralForms,
  getQueriedObject,
  getQueriedPosts,
  getTemplatePart,
  homeUrl,
  html,
  isDate,
  isMonth,
  isYear,
  type Markup,
  theLoop,
} from 'parboil'
import type { Scope } from '../../components/lib/find/index-format.js'
import { SEARCH_INDEX_FILE } from '../lib/search-index-file.js'

function scope(): Scope {
  const subject = getQueriedObject()
  if (subject && 'taxonomy' in subject) return { term: subject.url }
  if (!isDate()) return {}
  return { date: getQueriedPosts()[0]?.date?.slice(0, isYear() ? 4 : isMonth() ? 7 : 10) }
}

/** A recipe may have a scale of its own. */
const maxRating = (): number =>
  Math.max(
    getOption('maxRating'),
    ...getQueriedPosts().map((it) => Number(getField('maxRating', it) ?? 0)),
  )

const status = (total: number) => html`
  <div class="finder__status">
    <p ref="summary" role="status" tabindex="-1">
      <span v-if="matches">{{ plural(${getPluralForms('Showing {shown} of {count} recipe', 'Showing {shown} of {count} recipes')}, size, { shown: matches.length }) }}</span>
      <span v-else-if="!isFiltering">${_n('{count} recipe', '{count} recipes', total)}</span>
      <span v-else-if="hasFailed">{{ plural(${getPluralForms('{count} recipe on this page', '{count} recipes on this page')}, shownOnPage) }}</span>
      <span v-else>${__('Searching…')}</span>
    </p>
    <button v-if="isFiltering && !isEmpty" type="button" @click="showAll">${__('Clear filters')}</button>
  </div>
  <div v-if="hasFailed && (isFiltering || isPanelOpen)" class="finder__notice">
    <p role="alert">${__('The search could not be loaded. Only the minimum rating works, and only on this page.')}</p>
    <button type="button" class="button" @click="retry">${__('Try again')}</button>
  </div>
  <div is="finder-choices" inline-template :criteria="criteria">
    <p v-show="untimed" class="finder__note" role="status">{{ untimed ? plural(${getPluralForms('{count} recipe is left out, because it gives no time.', '{count} recipes are left out, because they give no time.')}, untimed) : '' }}</p>
  </div>
  <div v-if="isEmpty" class="finder__notice">
    <p>${__('No recipe matches.')} <span v-if="minimumRating > 0">${__('The minimum rating goes by the stars that you have given.')}</span></p>
    <button type="button" class="button" @click="showAll">${__('Show all recipes')}</button>
    <span v-if="minimumRating > 0" is="finder-choices" inline-template :criteria="criteria">
      <button v-show="archive?.hasAverages" type="button" class="button" @click="useAverage">${__('Use all readers’ ratings')}</button>
    </span>
  </div>`

/**
 * This page's cards, with search and filters over all `total` recipes of its archive. Other pages
 * load a card by the name of its fragment.
 */
export default ({ total }: { total: number }): Markup => html`
  <div
    is="recipe-finder"
    inline-template
    :index-url="${homeUrl(SEARCH_INDEX_FILE)}"
    :scope="${scope()}"
    :total="${total}"
    :max-rating="${maxRating()}"
    :own-ids="${getQueriedPosts().flatMap(({ id, type }) => (type === 'recipe' ? id : []))}"
  >
    ${getTemplatePart('template-parts/finder-controls', null, { maxRating: maxRating() })}
    ${status(total)}
    <div ref="grid" class="cards">
      <template v-if="!isRanked">${theLoop(
        ({ id }) =>
          html`<div data-fragment="card-${id}" v-show="!matches || shows(${id})">${getTemplatePart('template-parts/card', null, { isLate: true })}</div>`,
      )}</template>
      <found-card v-for="recipe in results" :key="recipe.id" :recipe="recipe">
        <a class="found-card__link" :href="recipe.url">{{ recipe.title }}</a>
      </found-card>
    </div>
    <p v-if="hasMore" class="finder__more">
      <button type="button" class="button" @click="showMore">${__('Show more')}</button>
    </p>
    <div v-show="!matches">${getTemplatePart('template-parts/pagination')}</div>
  </div>`
