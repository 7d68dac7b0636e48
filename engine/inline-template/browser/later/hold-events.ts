import { nextTick } from 'vue'
import { recordEarlyInput } from '../early-input.js'
import { Replay } from './replay.js'

/** These only show that more is coming, and are not passed on. */
const HINTS = ['pointerover', 'touchstart']
const KEPT = `click dblclick submit input change keydown keyup focus focusin blur focusout
  pointerdown pointerup pointercancel mousedown mouseup`.split(/\s+/)

/** A click here acts at once, as it would without a script. Any other waits for the component. */
const ACTS_AT_ONCE =
  'input:not([type=submit],[type=image],[type=reset]), label, select, textarea, summary, audio, video'

const waits = ({ type, target }: Event): boolean =>
  type === 'submit' ||
  (type === 'click' && target instanceof Element && !target.closest(ACTS_AT_ONCE))

/**
 * Keeps what the reader does within some elements, and calls `onUse` at the first sign of it. The
 * result stops that, and passes it all on in its order.
 */
export function holdEvents(elements: Element[], onUse: () => void): () => Promise<void> {
  const replay = new Replay()
  const steps = elements.map(recordEarlyInput)
  const early: readonly Event[] = Object.freeze(
    Reflect.get(window, Symbol.for('parboil:events')) ?? [],
  )
  for (const event of early) {
    const { target } = event
    if (!(target instanceof Node && elements.some((it) => it.contains(target)))) continue
    steps.push(replay.stepOf(event, false))
    onUse()
  }

  function keep(event: Event): void {
    onUse()
    if (HINTS.includes(event.type)) return
    event.stopImmediatePropagation()
    // Before the page is ready, this is its own replay of early input, which `steps` has already.
    if (!elements[0]?.closest('[data-ready]')) return
    if (waits(event)) event.preventDefault()
    steps.push(replay.stepOf(event, waits(event)))
  }
  const listening = new AbortController()
  for (const element of elements) {
    for (const type of [...HINTS, ...KEPT]) {
      const passive = HINTS.includes(type)
      element.addEventListener(type, keep, { capture: true, passive, signal: listening.signal })
    }
  }

  return async () => {
    listening.abort()
    for (const step of steps.splice(0)) {
      step()
      // The component may disable a button or empty a field before the next.
      await nextTick()
    }
  }
}
