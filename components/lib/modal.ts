import { hit } from './recipe-body.js'

/** The open dialogs, outermost first. Each has an entry in the history. */
const dialogs: HTMLDialogElement[] = []
/** Going back takes a moment, and the history must not change meanwhile. */
let queue: Promise<unknown> = Promise.resolve()
let onArrival: (() => void) | undefined

function onPopState(): void {
  if (onArrival) onArrival()
  else dialogs.pop()?.close()
  onArrival = undefined
}

function goBack(): Promise<void> {
  history.back()
  return new Promise((resolve) => (onArrival = resolve))
}

/** A jump within a dialog makes no entry, or Back would have to undo that first. */
function jump(event: MouseEvent, dialog: HTMLDialogElement): void {
  const id = hit(event, 'a[href^="#"]')?.getAttribute('href')?.slice(1)
  if (id === undefined || event.defaultPrevented) return
  event.preventDefault()
  const target = [...dialog.querySelectorAll<HTMLElement>('[id]')].find(
    (it) => it.id === id || encodeURI(it.id) === id,
  )
  if (!target) return
  if (target.tabIndex < 0) target.tabIndex = -1
  target.focus({ preventScroll: true })
  target.scrollIntoView()
}

/** Opens a dialog that the browser's Back button closes. */
export function showModal(dialog: HTMLDialogElement): void {
  const onClick = (event: MouseEvent) => jump(event, dialog)
  function onClose() {
    dialog.removeEventListener('click', onClick)
    if (!dialogs.includes(dialog)) return
    dialogs.splice(dialogs.indexOf(dialog), 1)
    queue = queue.then(goBack)
  }
  dialog.showModal()
  dialogs.push(dialog)
  queue = queue.then(() => history.pushState(history.state, ''))
  addEventListener('popstate', onPopState)
  dialog.addEventListener('click', onClick)
  dialog.addEventListener('close', onClose, { once: true })
}
