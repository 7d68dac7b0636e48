import { controlsOf } from './form-values.js'
import type { Failure } from './send-form.js'

let count = 0

/** Takes the marks off one field, or off all. */
export function unmarkErrors(form: Element, name?: string): void {
  for (const control of controlsOf(form)) {
    if (!control.hasAttribute('aria-invalid') || (name && control.name !== name)) continue
    control.removeAttribute('aria-invalid')
    control.removeAttribute('aria-describedby')
    control.closest('.form-field')?.querySelector('.form-field__error')?.remove()
  }
}

/** Writes each error under its field, and moves the focus to the first. */
export function markErrors(form: Element, errors: Failure['errors'] = []): void {
  const controls = controlsOf(form)
  for (const field of new Set(errors.map((error) => error.field))) {
    const own = controls.filter(({ name }) => name === field)
    const note = document.createElement('p')
    note.id = `form-error-${++count}`
    note.className = 'form-field__error'
    note.textContent = errors.flatMap((it) => (it.field === field ? it.message : [])).join(' ')
    own[0]?.closest('.form-field')?.append(note)
    for (const control of own) {
      control.setAttribute('aria-invalid', 'true')
      control.setAttribute('aria-describedby', note.id)
    }
  }
  if (form.contains(document.activeElement))
    form.querySelector<HTMLElement>('[aria-invalid]')?.focus()
}
