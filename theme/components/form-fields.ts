import { __, html, type Markup, type ThemeForm } from 'parboil'

type Field = ThemeForm['fields'][number]

/** For the fields that site.yml gives no label. */
const usualLabels = (): Record<string, string> => ({
  name: __('Name'),
  email: __('Email'),
  subject: __('Subject'),
  message: __('Message'),
  dish: __('Dish'),
  details: __('Details'),
})

function control(field: Field, preset: string[], required: boolean): Markup {
  const { name, type, options, maxLength } = field
  if (type === 'select') {
    const option = (it: string) =>
      html`<option value="${it}" selected="${preset.includes(it)}">${it}</option>`
    return html`<select name="${name}" required="${required}"><option value="">${__('Choose…')}</option>${options.map(option)}</select>`
  }
  if (type === 'textarea') {
    return html`<textarea name="${name}" rows="4" maxlength="${maxLength}" autocomplete="on" required="${required}">${preset[0]}</textarea>`
  }
  const autocomplete = type === 'email' ? 'email' : name === 'name' ? 'name' : 'on'
  return html`<input type="${type}" name="${name}" value="${preset[0]}" maxlength="${maxLength}" autocomplete="${autocomplete}" required="${required}">`
}

/** Has no Vue syntax and no ids, so it is one string that any number of forms can share. */
function plainField(field: Field, preset: string[], required: boolean): Markup {
  const { name, type, options } = field
  const mark = field.required && html` <small aria-hidden="true">${__('(required)')}</small>`
  const label = html`${field.label ?? usualLabels()[name] ?? name}${mark}`
  if (type !== 'radio' && type !== 'checkbox') {
    return html`<div class="form-field"><label><span class="form-field__label">${label}</span>${control(field, preset, required)}</label></div>`
  }
  const choice = (value: string, text: Markup | string) =>
    html`<label class="form-field__choice"><input type="${type}" name="${name}" value="${value}" checked="${preset.includes(value)}" required="${required}"><span>${text}</span></label>`
  if (options.length === 0) return html`<div class="form-field">${choice('yes', label)}</div>`
  return html`<fieldset class="form-field"><legend class="form-field__label">${label}</legend>${options.map((it) => choice(it, it))}</fieldset>`
}

function draw(field: Field, value: unknown): Markup {
  const { name, type, options, required, conditions } = field
  const preset = [value ?? []].flat().map((it) => (it === true ? 'yes' : String(it)))
  const needsOneTick = required && type === 'checkbox' && options.length > 0
  if (conditions.length === 0 && !needsOneTick) return plainField(field, preset, required)
  return html`
    <div
      is="conditional-field"
      inline-template
      name="${name}"
      :conditions="${conditions}"
      :values="fields"
      :is-required="${required}"
      :is-live="isLive"
    >
      <div
        ref="wrapper"
        :class="{ 'is-waiting': !isLive && conditions.length > 0 }"
        :hidden="isOff"
      >${plainField(field, preset, false)}</div>
    </div>`
}

const drawn = new WeakMap<ThemeForm, Markup>()

/** A form's fields, with `values` filled in. Goes inside feedback-form or site-form. */
export default ({
  form,
  values,
}: {
  form: ThemeForm
  values?: Record<string, unknown>
}): Markup => {
  const all = () => html`${form.fields.map((field) => draw(field, values?.[field.name]))}`
  if (values) return all()
  // Every card has the same form, so it is drawn once.
  const markup = drawn.get(form) ?? all()
  drawn.set(form, markup)
  return markup
}
