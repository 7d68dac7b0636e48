import type { Ref } from 'vue'
import { type Draft, isChanged, newToken, readDraft, reset, restore } from './form-draft.js'
import { markErrors, unmarkErrors } from './form-errors.js'
import { controlsOf, valuesOf } from './form-values.js'
import type { Reader } from './reader.js'
import { type Failure, sendForm } from './send-form.js'

export interface FormState {
  status: Ref<'idle' | 'pending' | 'success' | 'error'>
  failure: Ref<Failure | null>
  /** Whether a draft has opened the form. */
  isReopened: Ref<boolean>
}

export interface Session {
  edit(): void
  send(): Promise<void>
}

interface Options {
  form: HTMLFormElement
  /** Where the draft is stored. */
  key: string
  reader: Reader
  state: FormState
  /** Tells the component that the controls have new values. */
  sync(): void
}

/** Restores a form's draft, and from then on keeps it and sends it. */
export function openSession({ form, key, reader, state, sync }: Options): Session {
  const { status, failure, isReopened } = state
  const panel = form.closest('details')
  const stored = readDraft(reader.stored.get(key))
  let token = stored?.token ?? newToken()

  if (stored) {
    restore(form, stored.values)
    sync()
    isReopened.value = true
    if (panel && stored.isOpen) panel.open = true
  }

  function save() {
    const draft: Draft = { version: 1, token, values: valuesOf(form), isOpen: panel?.open ?? true }
    reader.store(key, draft)
  }

  panel?.addEventListener('toggle', () => {
    const draft = readDraft(reader.stored.get(key))
    if (draft) reader.store(key, { ...draft, isOpen: panel.open })
  })

  function lock(isLocked: boolean) {
    for (const control of controlsOf(form)) if ('readOnly' in control) control.readOnly = isLocked
  }

  return {
    edit() {
      if (status.value === 'success') status.value = 'idle'
      unmarkErrors(form, document.activeElement?.getAttribute('name') ?? undefined)
      if (controlsOf(form).some(isChanged)) save()
      else reader.store(key, null)
    },

    async send() {
      unmarkErrors(form)
      // Even an empty form has a token to keep, in case the answer is lost.
      save()
      lock(true)
      const rating = new FormData(form).get('rating')
      failure.value = await sendForm(form, token)
      lock(false)
      // While its reCAPTCHA is on, Formspree takes only an ordinary post. The draft stays, since
      // the reader may come back without having passed the check.
      if (form.dataset.service === 'formspree' && failure.value?.status === 403) {
        status.value = 'idle'
        // A field named "submit" would hide the form's own method.
        return HTMLFormElement.prototype.submit.call(form)
      }
      if (failure.value) {
        status.value = 'error'
        return markErrors(form, failure.value.errors)
      }
      // Success lasts until there is something new to send, so a second click sends nothing.
      status.value = rating === new FormData(form).get('rating') ? 'success' : 'idle'
      token = newToken()
      reader.store(key, null)
      for (const control of controlsOf(form)) if (control.name !== 'name') reset(control)
      sync()
    },
  }
}
