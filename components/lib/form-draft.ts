import type { FormValues } from 'parboil/browser'
import { type Control, controlsOf, isTickable } from './form-values.js'

/** An unsent form, as it is stored. */
export interface Draft {
  version: 1
  /** Lets the endpoint tell a retry from a new submission. */
  token: string
  values: FormValues
  /** False once the reader has folded the form away. */
  isOpen: boolean
}

/** `crypto.randomUUID` is missing on plain http. */
export const newToken = (): string =>
  [...crypto.getRandomValues(new Uint8Array(16))]
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('')

export const toRecord = (value: unknown): Record<string, unknown> =>
  typeof value === 'object' ? { ...value } : {}

/** What is usable of a stored value. */
export function readDraft(stored: unknown): Draft | null {
  const { version, token, values, isOpen } = toRecord(stored)
  if (version !== 1) return null
  const lists = Object.entries(toRecord(values)).map(([name, value]) => [
    name,
    [value].flat().filter((item) => typeof item === 'string'),
  ])
  return {
    version,
    token: typeof token === 'string' && /^[\da-f]{32}$/.test(token) ? token : newToken(),
    values: Object.fromEntries(lists),
    isOpen: isOpen !== false,
  }
}

function presetOf(control: Control): string {
  if (!(control instanceof HTMLSelectElement)) return control.defaultValue
  return [...control.options].find((option) => option.defaultSelected)?.value ?? ''
}

export const isChanged = (control: Control): boolean =>
  isTickable(control)
    ? control.checked !== control.defaultChecked
    : control.value !== presetOf(control)

export function reset(control: Control): void {
  if (isTickable(control)) control.checked = control.defaultChecked
  else control.value = presetOf(control)
}

/** Fills in the fields that the reader has not changed on this page. */
export function restore(form: Element, values: FormValues): void {
  const controls = controlsOf(form)
  const changed = new Set(controls.filter(isChanged).map(({ name }) => name))
  for (const control of controls) {
    if (changed.has(control.name) || !values[control.name]) continue
    const saved = [values[control.name]].flat()
    if (isTickable(control)) control.checked = saved.includes(control.value)
    else control.value = saved[0] ?? ''
  }
}
