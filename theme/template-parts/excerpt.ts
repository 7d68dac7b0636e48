import {
  getPermalink,
  getTemplatePart,
  getThePostThumbnailUrl,
  getTheTitle,
  html,
  theExcerpt,
  type Markup,
} from 'parboil'

/** What a card shows of the current post. */
export default (): Markup => {
  const picture = getThePostThumbnailUrl()
  return html`
    <div class="card__summary">
      ${picture && html`<img src="${picture}" alt="" loading="lazy">`}
      <h2><a href="${getPermalink()}">${getTheTitle()}</a></h2>
      ${getTemplatePart('template-parts/byline')}
      ${getTemplatePart('template-parts/average-rating')}
      ${theExcerpt()}
      <a class="card__quick-view" href="${getPermalink()}" data-quick-view>
        Quick view<span class="screen-reader-text">: ${getTheTitle()}</span>
      </a>
    </div>`
}
