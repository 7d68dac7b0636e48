import type { Reader } from './reader.js'

export const TIMER_PREFIX = 'timer:'

export interface Timer {
  name: string
  recipe: string
  /** The recipe's path. */
  url?: string
  /** In milliseconds since 1970, so that it is right however long the tab has slept. */
  endsAt: number
  pausedAt?: number
}

function isTimer(value: unknown): value is Timer {
  const { name, recipe, endsAt, pausedAt = 0 }: Record<string, unknown> = Object(value)
  const areTexts = typeof name === 'string' && typeof recipe === 'string'
  return areTexts && Number.isFinite(endsAt) && Number.isFinite(pausedAt)
}

/** The stored timers by their keys, the soonest first. */
export function timersOf(reader: Reader): Map<string, Timer> {
  const timers = new Map<string, Timer>()
  for (const [key, value] of reader.stored) {
    if (key.startsWith(TIMER_PREFIX) && isTimer(value)) timers.set(key, value)
  }
  return new Map([...timers].sort(([, a], [, b]) => a.endsAt - b.endsAt))
}

export const millisecondsLeft = ({ endsAt, pausedAt }: Timer): number =>
  endsAt - (pausedAt ?? Date.now())

export const pausedOrResumed = (timer: Timer): Timer =>
  timer.pausedAt
    ? { ...timer, endsAt: Date.now() + millisecondsLeft(timer), pausedAt: undefined }
    : { ...timer, pausedAt: Date.now() }

/** `9:05` or `1:09:05`. */
export function clockOf(milliseconds: number): string {
  const seconds = Math.max(0, Math.ceil(milliseconds / 1000))
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map(Math.floor)
  return parts
    .slice(parts[0] ? 0 : 1)
    .map((part, at) => String(part).padStart(at ? 2 : 1, '0'))
    .join(':')
}

/** A timer is named by its sentence, up to the time: "Simmer for 20 minutes". */
export function wordsOf(time: HTMLElement): { name: string; place: string } {
  const line = time.closest('li > div, [data-cook] > *') ?? time
  const range = new Range()
  range.selectNodeContents(line)
  range.setEndBefore(time)
  const before = String(range).replace(/\s+/g, ' ')
  const sentence = before.split(/[.!?;] (?=\P{Ll})|[。！？；]/u).at(-1) ?? ''
  // What is to be timed is mostly named in the clause of the time.
  const clauses = sentence.replace(/, |，/g, '$&\n').split('\n')
  let name = clauses.pop() ?? ''
  while (name.length < 16 && clauses.length > 0) name = clauses.pop() + name
  const index = [...line.querySelectorAll('[data-timer]')].indexOf(time)
  return {
    name: (name + time.textContent).trim(),
    place: `${line.id.replace(/^cook-/, '')}:${index}`,
  }
}
