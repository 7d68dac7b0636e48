import { getHeader, getTemplatePart, html, type Markup } from 'parboil'
import { getScreen } from './lib/screen.js'

export default (): Markup => {
  const { name, data, frame } = getScreen()
  return html`
    ${getHeader(null, { name, frame })}
    <main id="main" class="screen-${name}">
      ${getTemplatePart(`screens/${name}`, null, { ...data, frame })}
    </main>`
}
