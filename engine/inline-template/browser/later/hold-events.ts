import { recordEarlyInput } from '../early-input.js'

/** What the reader does. The first three only show that more is coming, and are not repeated. */
const HINTS = ['pointerover', 'touchstart', 'focusin']
const EDITS = ['input', 'change']
const ACTIONS = ['click', 'dblclick', 'keydown', 'keyup', 'submit']

/** A click here acts at once, as it would without a script. Any other waits for the component. */
const ACTS_AT_ONCE =
  'input:not([type=submit],[type=image],[type=reset]), label, select, textarea, summary, audio, video'

function earlyEvents(): readonly Event[] {
  return Object.freeze(Reflect.get(window, Symbol.for('parboil:events')) ?? [])
}

/** Tells the listeners of an event again. What it does by default happens only if it was held. */
function repeat(event: Event, wasHeld: boolean): void {
  const { type, target } = event
  if (event instanceof SubmitEvent && target instanceof HTMLFormElement) {
    return HTMLFormElement.prototype.requestSubmit.call(target, event.submitter)
  }
  // A click that is no MouseEvent follows no link and ticks no box.
  const copy: Event =
    event instanceof MouseEvent && !wasHeld
      ? Object.assign(new Event(type, event), { button: event.button })
      : Reflect.construct(event.constructor, [type, event])
  target?.dispatchEvent(copy)
}

/**
 * Keeps what the reader does within some elements, and calls `onUse` at the first sign of it. Call
 * the result just before hydrating them, and what that returns afterwards, to pass it all on.
 */
export function holdEvents(elements: Element[], onUse: () => void): () => () => void {
  const isInside = ({ target }: Event): boolean =>
    target instanceof Node && elements.some((it) => it.contains(target))
  const kept = earlyEvents()
    .filter(isInside)
    .map((event) => ({ event, wasHeld: false }))
  if (kept.length > 0) onUse()

  function keep(event: Event): void {
    onUse()
    const { type, target } = event
    if (HINTS.includes(type)) return
    event.stopImmediatePropagation()
    if (EDITS.includes(type)) return
    const wasHeld =
      type === 'submit' ||
      (type === 'click' && target instanceof Element && !target.closest(ACTS_AT_ONCE))
    if (wasHeld) event.preventDefault()
    kept.push({ event, wasHeld })
  }
  const listening = new AbortController()
  for (const element of elements) {
    for (const type of [...HINTS, ...EDITS, ...ACTIONS]) {
      element.addEventListener(type, keep, {
        capture: true,
        passive: HINTS.includes(type),
        signal: listening.signal,
      })
    }
  }

  return () => {
    const edits = elements.map(recordEarlyInput)
    return () => {
      listening.abort()
      for (const replay of edits) replay()
      for (const { event, wasHeld } of kept) repeat(event, wasHeld)
    }
  }
}
