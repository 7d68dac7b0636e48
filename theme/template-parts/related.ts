import {
  __,
  getPermalink,
  getPostType,
  getRelatedPosts,
  getTemplatePart,
  getTheId,
  getTheTitle,
  html,
  theLoop,
  thePostThumbnail,
  type Markup,
} from 'parboil'
import { clothOf } from '../lib/cloth.js'

function item(): Markup {
  const picture = thePostThumbnail({ sizes: '(min-width: 48rem) 17rem, 45vw' })
  const title = getTheTitle()
  const initial = /[\p{L}\p{N}]/u.exec(title)?.[0]
  return html`
    <li>
      ${picture ?? html`<div class="${clothOf(getTheId())}" data-initial="${initial}" aria-hidden="true"></div>`}
      <a href="${getPermalink()}">${title}</a>
      ${getTemplatePart('template-parts/total-time')}
    </li>`
}

export default (): Markup | null => {
  const posts = getRelatedPosts(4)
  if (posts.length === 0) return null
  return html`
    <nav class="related" aria-labelledby="related-title">
      <h2 id="related-title">${getPostType() === 'recipe' ? __('More to cook') : __('More to read')}</h2>
      <ul>${theLoop(item, posts)}</ul>
    </nav>`
}
