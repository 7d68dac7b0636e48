import { download, isRecord, isShallow } from './json-file.js'
import { importRatings, type Result } from './ratings-transfer.js'
import { RATING_PREFIX, type Reader } from './reader.js'
import { NOTE_PREFIX } from './saved.js'

const FORMAT = 'parboil-reader'
const VERSION = 1
/** Several times what a browser lets one site store. */
const MAX_BYTES = 30_000_000

export interface Transfer extends Result {
  /** It was a file of all a reader's data, and not of ratings alone. */
  isWhole?: boolean
  /** How many of the file's entries differ from the reader's own, which stay. */
  conflicts?: number
}

type Entry = [string, unknown]

/** The outbox stays behind, or its messages would be sent from two browsers. */
const travels = ([key, value]: Entry): boolean =>
  !key.startsWith('outbox') && value !== null && value !== undefined

const countRatings = (entries: Entry[]): number =>
  entries.filter(([key]) => key.startsWith(RATING_PREFIX)).length

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

/** Offers all that is stored as a download. */
export function exportAll(reader: Reader): Transfer {
  const entries = [...reader.stored].filter(travels).sort(([a], [b]) => (a < b ? -1 : 1))
  if (entries.length === 0) return { outcome: 'empty' }
  download('recipes', { format: FORMAT, version: VERSION, entries: Object.fromEntries(entries) })
  return { outcome: 'exported', count: countRatings(entries), isWhole: true }
}

/** Two notes on one recipe are both kept. */
function joinNotes(own: string, other: string): string {
  if (other.startsWith(own)) return other
  return own.includes(other) ? own : `${own}\n\n${other}`
}

function addEntries(reader: Reader, entries: Entry[]): Transfer {
  const stored: unknown[] = []
  let conflicts = 0
  for (const [key, value] of entries) {
    const own = reader.stored.get(key) ?? value
    const areNotes = typeof own === 'string' && typeof value === 'string'
    if (key.startsWith(NOTE_PREFIX) && areNotes)
      stored.push(reader.store(key, joinNotes(own, value)))
    else if (isSame(own, value)) stored.push(reader.store(key, value))
    else conflicts++
  }
  const outcome = stored.includes(false) ? 'unsaved' : 'imported'
  return { outcome, count: countRatings(entries), isWhole: true, conflicts }
}

/** Adds a file's entries to the reader's own. A file of ratings alone is read too. */
export async function importAll(reader: Reader, blob: Blob): Promise<Transfer> {
  if (blob.size > MAX_BYTES) return { outcome: 'huge' }
  let text = ''
  let file: unknown
  try {
    file = JSON.parse((text = await blob.text()))
  } catch {
    if (text.includes(FORMAT)) return { outcome: 'damaged' }
  }
  if (!isRecord(file) || file.format !== FORMAT) return importRatings(reader, blob)
  if (typeof file.version === 'number' && file.version > VERSION) return { outcome: 'newer' }
  if (file.version !== VERSION || !isRecord(file.entries) || !isShallow(file))
    return { outcome: 'damaged' }
  return addEntries(reader, Object.entries(file.entries).filter(travels))
}
