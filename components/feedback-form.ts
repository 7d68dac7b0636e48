/** The form under a recipe's stars. */
export { default } from './lib/form-component.js'
