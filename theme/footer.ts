import {
  __,
  dynamicSidebar,
  getOption,
  getTemplatePart,
  homeUrl,
  html,
  isArchive,
  isHome,
  isSearch,
  type Markup,
} from 'parboil'

const hasCards = (): boolean => isHome() || isArchive() || isSearch()

function widgetArea(): Markup | null {
  const widgets = dynamicSidebar('footer')
  return widgets && getTemplatePart('template-parts/widgets', null, { widgets })
}

export default (): Markup => html`
  ${hasCards() && getTemplatePart('components/kitchen-timers')}
  <footer class="site-footer">
    ${widgetArea()}
    <div>
      <a class="site-title" href="${homeUrl()}">${getOption('title')}</a>
      ${getOption('description') ? html`<p>${getOption('description')}</p>` : null}
      <p>${__('Made with Parboil')}</p>
    </div>
    ${hasCards() && getTemplatePart('components/ratings-file')}
  </footer>`
