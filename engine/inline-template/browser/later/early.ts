// A script of its own, which arrives well before the page's. It notes what the reader does meanwhile.
const events: Event[] = []
Reflect.set(window, Symbol.for('parboil:events'), events)
for (const type of ['click', 'keydown', 'keyup', 'focus', 'focusin', 'blur', 'focusout']) {
  // The list is frozen once the page is live.
  addEventListener(type, (event) => Object.isFrozen(events) || events.push(event), true)
}
