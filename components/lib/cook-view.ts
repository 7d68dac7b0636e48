import { showModal } from './modal.js'
import type { Reader } from './reader.js'
import { hit } from './recipe-body.js'
import { keepAwake } from './wake-lock.js'

const SWIPE_PIXELS = 60
const STEP_KEPT_FOR = 24 * 3600_000

interface Step {
  /** The id of its line, which follows its words. */
  id?: string
  group: string
  isTicked: boolean
  /** Its line, and the author's remarks beside it. */
  content: Element[]
}

function stepsOf(body: Element): Step[] {
  const steps: Step[] = []
  const sections = body.querySelectorAll('.steps')
  for (const section of sections) {
    let group = ''
    let last: Step | undefined
    const opening: Element[] = []
    for (const child of section.children) {
      if (child.matches('h2, h3')) {
        if (child.matches('h3') || sections.length > 1) group = child.textContent
        last = undefined
      } else if (child.matches('.tick-list')) {
        for (const item of child.children) {
          const content = [...opening.splice(0), ...item.querySelectorAll(':scope > div')]
          const id = item.querySelector(':scope > div')?.id
          steps.push((last = { id, group, isTicked: !!item.querySelector(':checked'), content }))
        }
      } else (last?.content ?? opening).push(child)
    }
    steps.at(-1)?.content.push(...opening)
  }
  return steps
}

/** Copies, at the page's present scale and units, with ids of their own. */
function copiesOf(elements: Iterable<Element>): DocumentFragment {
  const copies = new DocumentFragment()
  for (const element of elements) copies.append(element.cloneNode(true))
  for (const name of ['id', 'aria-labelledby']) {
    for (const it of copies.querySelectorAll(`[${name}]`)) {
      it.setAttribute(name, `cook-${it.getAttribute(name)}`)
    }
  }
  return copies
}

/** Where the cook left off, or else the first step that is not ticked. */
function firstStep(steps: Step[], stored: unknown): number {
  const { line, shownAt }: Record<string, unknown> = Object(stored)
  const isRecent = Date.now() - Number(shownAt) < STEP_KEPT_FOR
  const left = isRecent ? steps.findIndex(({ id }) => id === line) : -1
  return left >= 0
    ? left
    : Math.max(
        0,
        steps.findIndex((step) => !step.isTicked),
      )
}

/** Shows the steps of `body` in the dialog in `own`. With a `reader`, the step is remembered. */
export function openCookView(
  body: Element,
  own: Element,
  opener: HTMLElement,
  reader?: Reader,
): void {
  const dialog = own.querySelector('dialog')
  const [list, stage, back, next] = ['ingredients', 'step', 'back', 'next'].map((name) =>
    own.querySelector<HTMLElement>(`[data-cook=${name}]`),
  )
  if (!dialog || dialog.open || !list || !stage || !back || !next) return
  const steps = stepsOf(body)
  const leaving = new AbortController()
  const { signal } = leaving
  const key = `step:${opener.id}`
  let at = 0

  const show = (wanted: number) => {
    const step = steps[wanted]
    if (!step) return
    at = wanted
    const count = (stage.dataset.count ?? '')
      .replace('{number}', String(at + 1))
      .replace('{total}', String(steps.length))
    const caption = document.createElement('small')
    caption.textContent = step.group ? `${count} · ${step.group}` : count
    const hadFocus = stage.contains(document.activeElement)
    stage.replaceChildren(caption, copiesOf(step.content))
    if (hadFocus) stage.focus()
    for (const it of [stage, stage.parentElement, dialog]) it?.scrollTo(0, 0)
    dialog.style.setProperty('--progress', `${((at + 1) / steps.length) * 100}%`)
    back.setAttribute('aria-disabled', String(at === 0))
    next.textContent = next.dataset[at + 1 < steps.length ? 'more' : 'last'] ?? ''
  }
  const go = (wanted: number) => {
    show(wanted)
    reader?.store(key, { version: 1, line: steps[at]?.id, shownAt: Date.now() })
  }
  /** Turns by a direction on the screen, where 1 is to the right. */
  const turn = (by: number) => go(at + (getComputedStyle(dialog).direction === 'rtl' ? -by : by))
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ) => dialog.addEventListener(name, listener, { signal, passive: true })

  on('click', (event) => {
    const action = hit(event, '[data-cook]')?.dataset.cook
    const isFinished = action === 'next' && at + 1 === steps.length
    if (isFinished) reader?.store(key, null)
    if (action === 'close' || isFinished) dialog.close()
    else if (action === 'next' || action === 'back') go(at + (action === 'next' ? 1 : -1))
  })
  on('keydown', (event) => {
    const { key, altKey, metaKey } = event
    if (hit(event, '.timer-form input')) return
    if (!altKey && !metaKey && /^Arrow(Left|Right)$/.test(key)) turn(key === 'ArrowRight' ? 1 : -1)
  })
  let from: Touch | undefined
  on('touchstart', ({ touches }) => (from = touches.length === 1 ? touches[0] : undefined))
  on('touchend', ({ changedTouches: [to] }) => {
    // A reader who has zoomed in is panning.
    if (!from || !to || (visualViewport?.scale ?? 1) > 1.05) return
    const [across, down] = [from.clientX - to.clientX, from.clientY - to.clientY]
    if (Math.abs(across) > Math.max(SWIPE_PIXELS, 2 * Math.abs(down))) turn(Math.sign(across))
  })
  // The page's own form comes along, so there is none here if a site has no timers.
  const timerForm = body.querySelector('.timer-form')
  const home = new Comment()
  timerForm?.replaceWith(home)
  if (timerForm) stage.after(timerForm)
  on('close', () => {
    if (timerForm) home.replaceWith(timerForm)
    leaving.abort()
    list.replaceChildren()
    stage.replaceChildren()
    opener.focus()
  })

  const isOneList = body.querySelectorAll('.ingredients').length === 1
  // A copy of a control would do nothing.
  const skipped = `.recipe-scaler, .needs-script${isOneList ? ', h2' : ''}`
  list.replaceChildren(copiesOf(body.querySelectorAll(`.ingredients > :not(${skipped})`)))
  const details = list.closest('details')
  details?.toggleAttribute('hidden', !list.hasChildNodes())
  details?.toggleAttribute('open', matchMedia('(min-width: 50rem) and (min-height: 30rem)').matches)
  show(firstStep(steps, reader?.stored.get(key)))
  showModal(dialog)
  next.focus({ preventScroll: true })
  keepAwake(signal)
}
