import { setTimeout as sleep } from 'node:timers/promises'
import { type Fetched, fetchFile, PICTURE_LIMITS } from './fetch.js'

const LIMITS = { tries: 3, failuresInARow: 8 }

/** Makes a function that fetches from these hosts alone, and gives up on one that is down. */
export function downloader(hosts: Set<string>): (url: URL) => Promise<Fetched> {
  const rules = {
    ...PICTURE_LIMITS,
    site: 'the old site',
    refuses: (url: URL) => (hosts.has(url.host) ? '' : 'it leads away from the old site'),
  }
  const failures = new Map<string, number>()
  return async (url) => {
    const noAnswer = { why: 'the old site did not answer', isPassing: true }
    if ((failures.get(url.host) ?? 0) >= LIMITS.failuresInARow) return noAnswer
    for (let tries = 1; ; tries++) {
      const fetched = await fetchFile(url, rules)
      const hasFailed = 'why' in fetched && fetched.isPassing
      if (!hasFailed || tries === LIMITS.tries) {
        failures.set(url.host, hasFailed ? (failures.get(url.host) ?? 0) + 1 : 0)
        return fetched
      }
      await sleep(400 * tries)
    }
  }
}
