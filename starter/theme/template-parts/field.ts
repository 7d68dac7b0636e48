import { __, html, type Markup, type ThemeForm } from 'parboil'

/** One field from site.yml. One that has a condition always shows, and the server checks it. */
export default ({ field }: { field: ThemeForm['fields'][number] }): Markup => {
  const { name, type, options, maxLength } = field
  const usual: Record<string, string> = {
    name: __('Name'),
    email: __('Email'),
    subject: __('Subject'),
    message: __('Message'),
  }
  const label = field.label ?? usual[name] ?? name
  const required = field.required && field.conditions.length === 0

  if (type === 'checkbox') {
    const box = (value: string, text = value) =>
      html`<label><input type="checkbox" name="${name}" value="${value}"> ${text}</label>`
    if (options.length === 0) return box('yes', label)
    return html`<fieldset><legend>${label}</legend>${options.map((it) => box(it))}</fieldset>`
  }
  if (options.length > 0) {
    const choices = ['', ...options].map((it) => html`<option value="${it}">${it}</option>`)
    return html`<label>${label} <select name="${name}" required="${required}">${choices}</select></label>`
  }
  return type === 'textarea'
    ? html`<label>${label} <textarea name="${name}" rows="4" maxlength="${maxLength}" required="${required}" autocomplete="on"></textarea></label>`
    : html`<label>${label} <input type="${type}" name="${name}" maxlength="${maxLength}" required="${required}" autocomplete="on"></label>`
}
