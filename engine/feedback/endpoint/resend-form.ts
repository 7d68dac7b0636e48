import { html } from 'hono/html'
import { labelOf, RECIPE_FORM } from '../../settings/forms/built-in.js'
import type { FieldError, FormField } from '../../settings/forms/form.js'
import { translator } from '../../settings/languages/dictionary.js'
import type { FeedbackSite } from '../../site/generated/feedback-schema.js'
import { textOf } from './read-form.js'
import { findForm, findPost, scaleOf } from './submission.js'

type Markup = ReturnType<typeof html>
type Control = Pick<FormField, 'name' | 'type' | 'label' | 'options'>

const HIDDEN = ['_form', '_token', '_maxRating', 'recipe']
/** Keeps the page small, whatever was sent. */
const MAX_UNKNOWN_FIELDS = 100

/** A refused form, filled in as it was sent. With no `action`, it posts to where it came from. */
export function resendForm(
  entries: URLSearchParams,
  errors: FieldError[],
  site?: FeedbackSite,
): Markup {
  const __ = translator(site?.text)
  const hidden = HIDDEN.filter((name) => entries.has(name)).map(
    (name) => html`<input type="hidden" name="${name}" value="${textOf(entries, name)}">`,
  )
  const fields = controlsOf(entries, site).map((control, index) => {
    const error = errors.find(({ field }) => field === control.name)
    return field({ ...control, label: labelOf(control, __) }, `field-${index}`, entries, error)
  })
  return html`<form method="post">${hidden}${fields}<button>${__('Send again')}</button></form>`
}

/** The form's fields, then any others that hold text: the form may have changed or gone. */
function controlsOf(entries: URLSearchParams, site?: FeedbackSite): Control[] {
  const __ = translator(site?.text)
  const form = findForm(entries, site)
  const controls: Control[] = [...(form?.fields ?? [])]
  const recipe = form?.name === RECIPE_FORM && findPost(entries, site?.recipes)
  if (recipe) {
    const label = __('Rating (1 to {max}, or 0 for none)', { max: scaleOf(entries, recipe) })
    controls.unshift({ name: 'rating', type: 'text', label, options: [] })
  }
  const known = new Set([...HIDDEN, '_gotcha', ...controls.map(({ name }) => name)])
  const filled = new Set([...entries].filter(([, value]) => value).map(([name]) => name))
  const others = [...filled].filter((name) => !known.has(name)).slice(0, MAX_UNKNOWN_FIELDS)
  return controls.concat(
    others.map((name) => {
      const values = entries.getAll(name)
      return values.length > 1
        ? { name, label: null, type: 'checkbox', options: values.slice(0, MAX_UNKNOWN_FIELDS) }
        : { name, label: null, type: 'textarea', options: [] }
    }),
  )
}

function field(
  control: Control & { label: string },
  id: string,
  entries: URLSearchParams,
  error?: FieldError,
): Markup {
  const { name, type, label, options } = control
  const value = textOf(entries, name)
  const note = error && html`<span class="error" id="${id}-error">${error.message}</span>`
  const named = html`name="${name}"${error && html` aria-invalid="true" aria-describedby="${id}-error"`}`
  const choice = (kind: string, option: string, text: string, checked: boolean) =>
    html`<label class="choice"><input type="${kind}" ${named} value="${option}"${checked && ' checked'}> ${text}</label>`

  if (type === 'checkbox' && options.length === 0) {
    return html`<div class="field">${note}${choice(type, value || 'yes', label, value !== '')}</div>`
  }
  if (options.length > 0) {
    const sent = entries.getAll(name)
    const kind = type === 'checkbox' ? type : 'radio'
    const choices = options.map((option) => choice(kind, option, option, sent.includes(option)))
    return html`<fieldset class="field"><legend>${label}</legend>${note}${choices}</fieldset>`
  }
  const input =
    type === 'textarea'
      ? html`<textarea class="text" id="${id}" ${named} rows="6" dir="auto">${value}</textarea>`
      : html`<input class="text" id="${id}" ${named} inputmode="${type}" dir="auto" value="${value}">`
  return html`<div class="field"><label for="${id}">${label}</label>${note}${input}</div>`
}
