import {
  __,
  getOption,
  getTemplatePart,
  homeUrl,
  html,
  isArchive,
  isHome,
  isSearch,
  type Markup,
} from 'parboil'

export default (): Markup => html`
  <footer class="site-footer">
    <div>
      <a class="site-title" href="${homeUrl()}">${getOption('title')}</a>
      ${getOption('description') ? html`<p>${getOption('description')}</p>` : null}
      <p>${__('Made with Parboil')}</p>
    </div>
    ${(isHome() || isArchive() || isSearch()) && getTemplatePart('components/ratings-file')}
  </footer>`
