import { __, html, type Markup } from 'parboil'

export default (): Markup => html`<footer class="colophon">${__('Made with Parboil')}</footer>`
