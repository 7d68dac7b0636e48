/** A named form from site.yml, anywhere on a page. */
export { default } from './lib/form-component.js'
