type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

const CONTROLS = 'input, textarea, select'
const isControl = (element: Element): element is Control => element.matches(CONTROLS)

/** For a control that the reader has changed, a function that changes it so again. */
function changeTo(control: Control): (() => void) | false {
  if (control instanceof HTMLSelectElement) {
    const options = [...control.options]
    const chosen = options.map((option) => option.selected)
    const untouched = options.some((option) => option.defaultSelected)
      ? options.every((option) => option.selected === option.defaultSelected)
      : control.selectedIndex <= (control.multiple ? -1 : 0)
    return !untouched && (() => options.forEach((option, at) => (option.selected = !!chosen[at])))
  }
  if (control instanceof HTMLInputElement && /^(radio|checkbox)$/.test(control.type)) {
    const { checked } = control
    const changed = checked !== control.defaultChecked && (checked || control.type === 'checkbox')
    return changed && (() => (control.checked = checked))
  }
  const { value } = control
  // These report a value of their own when the markup gives none.
  if (!control.defaultValue && /^(range|color|file)$/.test(control.type)) return false
  return value !== control.defaultValue && (() => (control.value = value))
}

/** Notes what was typed or chosen before the script arrived. The result tells it to Vue. */
export function recordEarlyInput(wrapper: Element): () => void {
  const controls = [wrapper, ...wrapper.querySelectorAll(CONTROLS)].filter(isControl)
  const changes = controls.map((control) => [control, changeTo(control)] as const)
  return () => {
    for (const [control, change] of changes) {
      if (!change) continue
      change()
      for (const type of ['input', 'change'])
        control.dispatchEvent(new Event(type, { bubbles: true }))
    }
  }
}
