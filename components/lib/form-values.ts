import type { FormValues } from 'parboil/browser'

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

/** The controls that a reader fills in, disabled ones too. A recipe's stars are outside its form. */
export const controlsOf = (scope: Element): Control[] => [
  ...scope.querySelectorAll<Control>('input:not([type=hidden],[hidden]),textarea,select'),
]

export const isTickable = (
  control: Control,
): control is HTMLInputElement & { type: 'radio' | 'checkbox' } =>
  control.type === 'radio' || control.type === 'checkbox'

/** Text for each field, but a list of what is ticked for checkboxes. */
export function valuesOf(form: Element): FormValues {
  const values: FormValues = {}
  for (const control of controlsOf(form)) {
    const { name, type, value } = control
    const sofar = (values[name] ??= type === 'checkbox' ? [] : '')
    if (isTickable(control) && !control.checked) continue
    values[name] = Array.isArray(sofar) ? [...sofar, value] : value
  }
  return values
}
