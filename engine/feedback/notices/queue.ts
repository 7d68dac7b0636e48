import { setTimeout as sleep } from 'node:timers/promises'
import type { Submission } from '../store/store.js'

/** What has come since the last notice. */
export interface Digest {
  count: number
  /** The first few of them. */
  submissions: Submission[]
}

/** In milliseconds. */
export const TIMING = {
  /** From a submission to its notice, in case more follow. */
  gather: 3000,
  /** Between notices. It doubles with each failure. */
  gap: 60_000,
  longestGap: 3_600_000,
  timeout: 30_000,
  shutdown: 5000,
}

const MOST_LISTED = 20

const joined = (a: Digest, b: Digest): Digest => ({
  count: a.count + b.count,
  submissions: [...a.submissions, ...b.submissions].slice(0, MOST_LISTED),
})

const NOTHING: Digest = { count: 0, submissions: [] }

interface Options {
  /** It must end when `signal` aborts. */
  send(digest: Digest, signal: AbortSignal): Promise<void>
  onFailure(error: unknown, digest: Digest, willRetry: boolean): void
  timing: typeof TIMING
}

/** Gathers submissions into digests, and sends one at a time until each has gone. */
export function createQueue({ send, onFailure, timing }: Options): {
  add(submission: Submission): void
  close(): Promise<void>
} {
  const closing = new AbortController()
  let waiting = NOTHING
  let running: Promise<void> | undefined
  let attempt: AbortController | undefined
  let isTooLate = false

  const pause = (ms: number) =>
    sleep(ms, undefined, { signal: closing.signal, ref: false }).catch(() => {})
  const abandon = () => attempt?.abort(new Error('no answer in time'))

  async function run(): Promise<void> {
    await pause(timing.gather)
    for (let failures = 0; waiting.count > 0;) {
      const [digest, isLast] = [waiting, closing.signal.aborted]
      waiting = NOTHING
      attempt = new AbortController()
      const timer = setTimeout(abandon, timing.timeout)
      try {
        await send(digest, attempt.signal)
        failures = 0
      } catch (error) {
        failures++
        waiting = joined(digest, waiting)
        const willRetry = !isLast && !isTooLate
        onFailure(attempt.signal.reason ?? error, waiting, willRetry)
        if (!willRetry) break
      } finally {
        clearTimeout(timer)
      }
      await pause(Math.min(timing.gap * 2 ** Math.max(failures - 1, 0), timing.longestGap))
    }
    running = undefined
  }

  return {
    add(submission) {
      waiting = joined(waiting, { count: 1, submissions: [submission] })
      running ??= run()
    },
    async close() {
      closing.abort()
      const timer = setTimeout(() => {
        isTooLate = true
        abandon()
      }, timing.shutdown)
      await running
      clearTimeout(timer)
    },
  }
}
