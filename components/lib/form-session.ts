import { type Ref, watch } from 'vue'
import {
  type Draft,
  isChanged,
  newToken,
  readDraft,
  reset,
  restore,
  toRecord,
} from './form-draft.js'
import { markErrors, unmarkErrors } from './form-errors.js'
import { controlsOf, valuesOf } from './form-values.js'
import { isCutOff } from './offline/connection.js'
import { enqueue } from './offline/outbox.js'
import type { Reader } from './reader.js'
import { type Failure, sendForm } from './send-form.js'
import { isSafeToRepeat, submissionOf } from './submission.js'

export interface FormState {
  status: Ref<'idle' | 'pending' | 'success' | 'queued' | 'error'>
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

  function save(): Draft {
    const draft: Draft = { version: 1, token, values: valuesOf(form), isOpen: panel?.open ?? true }
    reader.store(key, draft)
    return draft
  }

  panel?.addEventListener('toggle', () => {
    const draft = readDraft(reader.stored.get(key))
    if (draft) reader.store(key, { ...draft, isOpen: panel.open })
  })

  function lock(isLocked: boolean) {
    for (const control of controlsOf(form)) if ('readOnly' in control) control.readOnly = isLocked
  }

  /** Sends the form or, if the site cannot be reached, hands it to the outbox. */
  async function deliver(draft: Draft): Promise<Failure | 'queued' | null> {
    const submission = submissionOf(form, token)
    const canWait =
      form.querySelector('[data-shows-queued]') && document.querySelector('.offline-support')
    if (!canWait) return sendForm(form, token)
    let failed: Failure | null = { kind: 'network' }
    if (isSafeToRepeat(submission.service)) {
      failed = await sendForm(form, token)
      if (!failed || failed.kind === 'server' || !(await isCutOff())) return failed
    } else if (!(await isCutOff())) {
      // A failed try may still have arrived, and this service would store a second one too.
      return sendForm(form, token)
    }

    const entry = enqueue(reader, submission, key, draft)
    if (!entry) return failed
    // From then on the outbox's own notice tells how it went.
    const isWaiting = () => toRecord(reader.stored.get(entry)).state === 'waiting'
    watch(isWaiting, () => status.value === 'queued' && (status.value = 'idle'), { once: true })
    return 'queued'
  }

  return {
    edit() {
      if (status.value === 'success' || status.value === 'queued') status.value = 'idle'
      unmarkErrors(form, document.activeElement?.getAttribute('name') ?? undefined)
      if (controlsOf(form).some(isChanged)) save()
      else reader.store(key, null)
    },

    async send() {
      unmarkErrors(form)
      // Even an empty form has a token to keep, in case the answer is lost.
      const draft = save()
      lock(true)
      const rating = new FormData(form).get('rating')
      const outcome = await deliver(draft)
      failure.value = outcome === 'queued' ? null : outcome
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
      if (outcome === 'queued') status.value = outcome
      token = newToken()
      reader.store(key, null)
      for (const control of controlsOf(form)) if (control.name !== 'name') reset(control)
      sync()
    },
  }
}
