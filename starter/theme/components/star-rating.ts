import { __, _n, getTheTitle, html, type Markup } from 'parboil'

/** Goes inside recipe-content. The radios join the form `formId`, which makes them a group. */
export default ({ maxRating, formId }: { maxRating: number; formId: string }): Markup => {
  const radio = (stars: number) => {
    const label = stars > 0 ? _n('{count} star', '{count} stars', stars) : __('Unrated')
    return html`<input type="radio" name="rating" form="${formId}" aria-label="${label}" :value="${stars}" v-model="stars">`
  }
  return html`
    <div is="star-rating" inline-template v-model="rating">
      <fieldset>
        <legend>${__('Rate {title}', { title: getTheTitle() })}</legend>
        ${Array.from({ length: maxRating + 1 }, (_, stars) => radio(stars))}
      </fieldset>
    </div>`
}
