/** Does again, for a component's listeners, what the reader did before it had any. */
export class Replay {
  /** What each field held at its last edit, as the reader saw it. */
  readonly #seen = new Map<Element, string>()
  /** Whether the last key was cancelled, and with it the click or submit that it caused. */
  #isCancelled = false

  /** What an event does by default happens only if it `wasHeld`. */
  stepOf(event: Event, wasHeld: boolean): () => void {
    const { type, target } = event
    const edit = /^(input|change)$/.test(type) ? this.#editOf(target) : undefined
    return () => {
      if (
        !(target instanceof Element) ||
        !target.isConnected ||
        target.closest(':disabled:not(fieldset)')
      )
        return
      if (wasHeld && this.#isCancelled) return
      edit?.()
      if (event instanceof SubmitEvent && target instanceof HTMLFormElement) {
        return HTMLFormElement.prototype.requestSubmit.call(target, event.submitter)
      }
      // A click that is no MouseEvent follows no link and ticks no box.
      const copy: Event =
        type === 'click' && !wasHeld
          ? Object.assign(new Event(type, event), { button: 0 })
          : Reflect.construct(event.constructor, [type, event])
      const wentThrough = target.dispatchEvent(copy)
      if (/^(key|pointer)/.test(type)) this.#isCancelled = type === 'keydown' && !wentThrough
    }
  }

  /** Puts a control back as it is now. Text that was added goes after what the component has left. */
  #editOf(control: unknown): (() => void) | undefined {
    if (control instanceof HTMLSelectElement) {
      const chosen = [...control.options].map((option) => [option, option.selected] as const)
      return () => chosen.forEach(([option, selected]) => (option.selected = selected))
    }
    if (control instanceof HTMLInputElement && /^(radio|checkbox)$/.test(control.type)) {
      const { checked } = control
      return () => (control.checked = checked)
    }
    const isText = control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement
    if (!isText || control.type === 'file') return undefined
    const { value, selectionStart, selectionEnd } = control
    const before = this.#seen.get(control)
    this.#seen.set(control, value)
    return () => {
      const isAdded = before !== undefined && control.value !== before && value.startsWith(before)
      control.value = isAdded ? control.value + value.slice(before.length) : value
      if (control.value === value && selectionStart !== null)
        control.setSelectionRange(selectionStart, selectionEnd)
    }
  }
}
