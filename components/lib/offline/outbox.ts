import { type Draft, newToken, readDraft, toRecord } from '../form-draft.js'
import type { Reader } from '../reader.js'
import { type Submission, toText } from '../submission.js'

const PREFIX = 'outbox:'

/** A form that was sent with no connection, as it is stored. */
export interface Entry extends Submission {
  version: 1
  /** `unsure` may have arrived at a service that would store it twice. `refused` has not. */
  state: 'waiting' | 'sending' | 'unsure' | 'refused'
  /** What it takes to put it back into its form. */
  page: string
  draftKey: string
  draft: Draft
}

const STATES = ['waiting', 'sending', 'unsure', 'refused'] as const

export function readEntry(stored: unknown): Entry | null {
  const it = toRecord(stored)
  const state = STATES.find((name) => name === it.state)
  const draft = readDraft(it.draft)
  if (it.version !== 1 || !state || !draft) return null
  return {
    version: 1,
    state,
    action: toText(it.action),
    service: toText(it.service),
    body: toText(it.body),
    page: toText(it.page),
    draftKey: toText(it.draftKey),
    draft,
  }
}

/** The outbox, by key in the reader's storage. */
export function entriesOf(reader: Reader): [string, Entry][] {
  return [...reader.stored].flatMap(([key, stored]): [string, Entry][] => {
    const entry = key.startsWith(PREFIX) && readEntry(stored)
    return entry ? [[key, entry]] : []
  })
}

/** Puts a submission into the outbox. Returns its key, or null if it would not outlast the page. */
export function enqueue(
  reader: Reader,
  submission: Submission,
  draftKey: string,
  draft: Draft,
): string | null {
  const page = location.pathname + location.search
  const entry: Entry = { ...submission, version: 1, state: 'waiting', page, draftKey, draft }
  // Not the draft's token, which two tabs may share.
  const key = PREFIX + newToken()
  if (reader.store(key, entry) !== false) return key
  reader.store(key, null)
  return null
}
