import { getField, getTemplatePart, html, type Markup } from 'parboil'

/** The form, or the list of forms, that `form:` names in the front matter. */
export default (): Markup => {
  const names = [getField('form') || []].flat().map(String)
  return html`${names.map((name) => getTemplatePart('components/site-form', null, { name }))}`
}
