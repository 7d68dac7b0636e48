import { getTemplatePart, html, type Markup, type Post, theLoop } from 'parboil'

/** The cards of `[recipe]` and `[recipes]`. */
export default ({ posts }: { posts: Post[] }): Markup =>
  html`<div class="shortcode-cards">${theLoop(() => getTemplatePart('template-parts/card', null, { isPinned: true }), posts)}</div>`
