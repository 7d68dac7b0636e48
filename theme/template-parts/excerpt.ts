import {
  __,
  getPermalink,
  getPost,
  getQueriedPosts,
  getTemplatePart,
  getTheId,
  getTheTitle,
  html,
  theExcerpt,
  thePostThumbnail,
  type Markup,
} from 'parboil'
import { clothOf } from '../lib/cloth.js'

/** What a card shows of the current post. Without a picture, the title takes its place. */
export default (): Markup => {
  const isMain = getQueriedPosts()[0] === getPost()
  const picture = thePostThumbnail({ sizes: '(min-width: 40rem) 23rem, 90vw', isMain })
  return html`
    <div class="card__summary">
      ${picture}
      <h2 class="${picture ? null : clothOf(getTheId())}"><a href="${getPermalink()}">${getTheTitle()}</a></h2>
      <div class="card__meta">
        ${getTemplatePart('template-parts/total-time')}
        ${getTemplatePart('template-parts/byline')}
        ${getTemplatePart('template-parts/average-rating')}
      </div>
      ${theExcerpt()}
      <a class="card__quick-view" href="${getPermalink()}" data-quick-view>${__('Quick view')}<span class="screen-reader-text">: ${getTheTitle()}</span></a>
    </div>`
}
