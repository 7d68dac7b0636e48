import { computed, type ComputedRef, ref } from 'vue'
import { type Draft, readDraft } from '../form-draft.js'
import type { Reader } from '../reader.js'
import { isSafeToRepeat, post } from '../submission.js'
import { isCutOff } from './connection.js'
import { entriesOf, type Entry, readEntry } from './outbox.js'

/** What the reader is told of one entry. */
export interface Notice {
  state: Entry['state'] | 'sent'
  /** What they wrote. */
  text: string
  /** Takes them to the form, with their text in it. */
  reopen(): void
  /** Gives the message up, or closes the notice that it was sent. */
  remove(): void
}

const RETRY_MS = 30_000
/** Another tab hears of a change to the storage a moment late, and must not get the lock before. */
const SETTLE_MS = 2000

/** Resolves to whether the entry was stored. */
async function send(reader: Reader, key: string): Promise<boolean> {
  const entry = readEntry(reader.stored.get(key))
  if (entry?.state !== 'waiting' && entry?.state !== 'sending') return false
  const mark = (state: Entry['state']): false => {
    if (reader.stored.has(key)) reader.store(key, { ...entry, state })
    return false
  }
  const isSafe = isSafeToRepeat(entry.service)
  // The page that began to send it was closed before the answer came.
  if (entry.state === 'sending') return mark('unsure')
  if (!isSafe) mark('sending')

  const failure = await post(entry)
  if (!failure) {
    reader.store(key, null)
    return true
  }
  const { status = 0 } = failure
  if (status === 429) return mark('waiting')
  if (status >= 400 && status < 500) return mark('refused')
  if (!isSafe) return mark('unsure')
  // A connection that is just coming back often drops again.
  return status === 0 || status >= 500 ? false : mark('refused')
}

/** Runs `work` unless another tab, or this one, is at it. Plain http has no locks, and relies on `sending`. */
async function alone(name: string, work: () => Promise<void>): Promise<void> {
  if (!navigator.locks) return work()
  await navigator.locks.request(name, { ifAvailable: true }, async (lock) => {
    if (!lock) return
    await work()
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS))
  })
}

/** Sends the outbox whenever there may be a connection, for as long as the page is open. */
export function sendOutbox(reader: Reader): ComputedRef<Notice[]> {
  const sent = ref(new Map<string, Entry>())
  const due = computed(() =>
    entriesOf(reader).filter(([, { state }]) => state === 'waiting' || state === 'sending'),
  )

  async function sendAll() {
    if (due.value.length === 0 || (await isCutOff())) return
    for (const [key, entry] of due.value) {
      void alone(`parboil-${key}`, async () => {
        if (await send(reader, key)) sent.value.set(key, entry)
      })
    }
  }
  addEventListener('online', sendAll)
  document.addEventListener('visibilitychange', () => document.hidden || sendAll())
  setInterval(sendAll, RETRY_MS)
  void sendAll()

  const noticeOf = (key: string, entry: Entry, state: Notice['state']): Notice => ({
    state,
    text: writtenIn(entry.draft),
    reopen() {
      putBack(reader, key, entry)
      if (entry.page === location.pathname + location.search) location.reload()
      else location.assign(location.origin + entry.page)
    },
    remove: () => sent.value.delete(key) || reader.store(key, null),
  })
  return computed(() => [
    ...entriesOf(reader).map(([key, entry]) => noticeOf(key, entry, entry.state)),
    ...[...sent.value].map(([key, entry]) => noticeOf(key, entry, 'sent')),
  ])
}

/** Makes an entry its form's draft. Other text that was there takes its place in the outbox. */
export function putBack(reader: Reader, key: string, entry: Entry): void {
  const other = readDraft(reader.stored.get(entry.draftKey))
  if (reader.store(entry.draftKey, { ...entry.draft, isOpen: true }) === false) return
  const isInTheWay = other && answersIn(other).some((it) => !answersIn(entry.draft).includes(it))
  reader.store(key, isInTheWay ? { ...entry, state: 'refused', body: '', draft: other } : null)
}

const answersIn = ({ values }: Draft): string[] => Object.values(values).flatMap((it) => it || [])

/** The longest answer, by which the reader will know the message. */
const writtenIn = (draft: Draft): string =>
  answersIn(draft).sort((a, b) => b.length - a.length)[0] ?? ''
