import {
  __,
  getFooter,
  getHeader,
  getOption,
  getTemplatePart,
  getTheArchiveTitle,
  html,
  isFrontPage,
  isPaged,
  type Markup,
} from 'parboil'

const LONGEST_HEADLINE = 80

/** The site opens with its tagline, if that is short enough to be a headline. */
function opening(): Markup {
  const tagline = isPaged() ? '' : getOption('description')
  if (isFrontPage() && tagline && tagline.length <= LONGEST_HEADLINE)
    return html`<h1>${tagline}</h1>`
  return html`
    <h1>${isFrontPage() ? __('Latest recipes') : getTheArchiveTitle()}</h1>
    ${tagline ? html`<p>${tagline}</p>` : null}`
}

export default (): Markup => html`
  ${getHeader()}
  <main id="main">
    <header class="page-header is-centered">
      ${opening()}
      ${getTemplatePart('template-parts/popular-tags')}
    </header>
    ${getTemplatePart('template-parts/loop')}
  </main>
  ${getFooter()}`
