import { watch } from 'vue'
import { ring } from './alarm.js'
import { isOwnPath } from './own-path.js'
import type { Reader } from './reader.js'
import { hit } from './recipe-body.js'
import {
  clockOf,
  millisecondsLeft,
  pausedOrResumed,
  type Timer,
  TIMER_PREFIX,
  timersOf,
  wordsOf,
} from './timers.js'

const RING_EVERY = 2000
const RING_FOR = 60_000
const FORGET_AFTER = 12 * 3600_000

/** One that has ended starts again. */
const withAnotherMinute = (timer: Timer): Timer => ({
  ...timer,
  endsAt: Math.max(timer.endsAt, timer.pausedAt ?? Date.now()) + 60_000,
})

type AddTimer = (time: HTMLElement, recipe: string, url?: string) => void
let add: AddTimer | undefined

/** The page's one tray, which outlives a recipe that was shown in a dialog. */
export function openTray(
  model: Element,
  reader: Reader,
  audio: () => AudioContext | undefined,
): AddTimer | undefined {
  const tray = add ? null : model.querySelector('.timer-tray')?.cloneNode(true)
  if (tray instanceof HTMLElement) add = runTray(tray, reader, audio)
  return add
}

/** Sets a part's text, which is by default the label that the part has for the state. */
function write(within: Element, part: string, text?: string, state = ''): void {
  const element = within.querySelector<HTMLElement>(`[data-part=${part}]`)
  const wanted = text ?? element?.dataset[state] ?? element?.dataset.running ?? ''
  if (element && element.textContent !== wanted) element.textContent = wanted
}

function fillRow(row: HTMLElement, timer: Timer, done: string): void {
  const left = millisecondsLeft(timer)
  const state = left <= 0 ? 'done' : timer.pausedAt ? 'paused' : 'running'
  row.dataset.state = state
  row.setAttribute('aria-label', timer.name)
  write(row, 'clock', left > 0 ? clockOf(left) : done)
  write(row, 'name', timer.name)
  write(row, 'recipe', timer.recipe)
  const link = row.querySelector('a')
  if (isOwnPath(timer.url)) link?.setAttribute('href', timer.url)
  else link?.removeAttribute('href')
  write(row, 'pause', undefined, state)
  write(row, 'cancel', undefined, state)
}

function runTray(
  tray: HTMLElement,
  reader: Reader,
  audio: () => AudioContext | undefined,
): AddTimer {
  const model = tray.querySelector('.timer')
  model?.remove()
  // The part hides it, since a site's older copy of this file would take it for Cancel.
  model?.querySelector('[data-part=extend]')?.parentElement?.removeAttribute('hidden')
  const done = tray.dataset.done ?? ''
  const title = document.title
  const rows = new Map<string, HTMLElement>()
  let [announced, ringUntil, rungAt] = ['', 0, 0]
  let next: number | undefined
  let opener: HTMLElement | undefined

  function render() {
    clearTimeout(next)
    const timers = timersOf(reader)
    for (const [key, row] of rows) if (!timers.has(key) && rows.delete(key)) row.remove()
    // All that is outside a modal dialog is inert, so the tray moves into the top one.
    const host = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body
    if (timers.size === 0) tray.remove()
    else if (tray.parentNode !== host) host.append(tray)

    for (const [key, timer] of timers) {
      const row = rows.get(key) ?? model?.cloneNode(true)
      if (!(row instanceof HTMLElement)) continue
      if (!rows.has(key)) tray.append(row)
      rows.set(key, row)
      fillRow(row, timer, done)
    }

    const ended = [...timers.values()].filter((timer) => millisecondsLeft(timer) <= 0)
    const news = ended.map(({ name }) => `${done}: ${name}`).join(' · ')
    if (news !== announced) {
      if (news.length > announced.length) {
        ringUntil = Date.now() + RING_FOR
        const row = tray.querySelector<HTMLElement>('[data-state=done]')
        if (getComputedStyle(tray).position === 'static') row?.scrollIntoView()
        else tray.scrollTop = row?.offsetTop ?? 0
      }
      document.title = news ? `⏰ ${news}` : title
      write(tray, 'alert', (announced = news))
    }
    if (news && Date.now() < ringUntil && Date.now() - rungAt >= RING_EVERY) {
      rungAt = Date.now()
      ring(audio())
    }
    if (timers.size > 0) next = window.setTimeout(render, 250)
  }

  // A hidden tab runs repeating timeouts once a minute, but single ones on time.
  watch(
    () => timersOf(reader),
    (timers, _, onCleanup) => {
      const alarms = [...timers.values()].map((it) => setTimeout(render, millisecondsLeft(it) + 10))
      onCleanup(() => alarms.forEach(clearTimeout))
      for (const [key, timer] of timers) {
        if (Date.now() - timer.endsAt > FORGET_AFTER && !timer.pausedAt) reader.store(key, null)
      }
      render()
    },
    { immediate: true },
  )
  document.addEventListener('visibilitychange', render)
  new MutationObserver(render).observe(document.body, { subtree: true, attributeFilter: ['open'] })
  // After a reload, sound is locked until the next tap or key.
  for (const name of ['click', 'keydown']) addEventListener(name, () => rows.size > 0 && audio())

  tray.addEventListener('click', (event) => {
    const action = hit(event, 'button')?.dataset.part
    const [key = ''] = [...rows].find(([, row]) => row === hit(event, '.timer')) ?? []
    const timer = timersOf(reader).get(key)
    if (!timer || !action) return
    if (action === 'pause') return void reader.store(key, pausedOrResumed(timer))
    if (action === 'extend') return void reader.store(key, withAnotherMinute(timer))
    reader.store(key, null)
    const heir = opener?.isConnected ? opener : tray.closest('dialog')?.querySelector('button')
    heir?.focus({ preventScroll: true })
  })

  return (time, recipe, url) => {
    const { name, place } = wordsOf(time)
    const timer = timersOf(reader).get(TIMER_PREFIX + place)
    opener = time
    // A second tap by a floury finger must not restart it.
    if (timer && millisecondsLeft(timer) > 0) return
    const endsAt = Date.now() + Number(time.dataset.timer) * 1000
    reader.store(TIMER_PREFIX + place, { name, recipe, url, endsAt })
  }
}
