import { counted } from '../../common/counted.js'
import { lock } from '../../common/lock.js'
import type { Problem } from '../../common/problems.js'
import { createReport, describe, type Report } from '../../common/report.js'
import { decode, unicodeOf } from '../../formats/decode.js'
import { loadSettings, type Settings } from '../../settings/settings.js'
import type { FeedbackSite } from '../../site/generated/feedback-schema.js'
import { groupBy } from '../../site/order.js'
import { deletedIds } from '../moderation/deleted.js'
import { postsById } from '../moderation/inbox.js'
import type { FeedbackStore } from '../store/store.js'
import { columnsOf, type Row } from './columns.js'
import { type DateOrder, needsOrder, provenOrder, readTimes } from './dates.js'
import { type Arrival, newArrivals } from './match.js'
import { readCsv } from './read-csv.js'
import { readJson } from './read-json.js'
import { rowReader } from './read-row.js'

const MAX_BYTES = 200_000_000
/** A spreadsheet turns an id that looks like a number into one like 1.23E+15. */
const WHOLE_ID = /^(?!\d+$)\w[\w-]*$|^\d{16}$/
const ORDER_NAMES = { dmy: 'day first', mdy: 'month first' }

interface Options {
  siteDir: string
  site: FeedbackSite | null
  store: FeedbackStore
  /** For dates like 03/04/2026. */
  order?: DateOrder
}

export interface Imported {
  /** The ids of what was added. */
  added: string[]
  /** How many the inbox has or had, and how many had fallen into the trap for robots. */
  known: number
  spam: number
  /** An error is a row that was left out. */
  problems: Problem[]
}

/** The rows, and a report that names their places. */
function readRows(bytes: Buffer, language: string, report: Report): [Row[], Report] {
  if (bytes.subarray(0, 4).equals(Buffer.from('PK\x03\x04'))) {
    report.error(undefined, 'This is a workbook or a zip file. Open it, and save the sheet as CSV.')
    return [[], report]
  }
  // JSON keeps readers' exact text, which `decode` would tidy.
  const unicode = unicodeOf(bytes)
  const exact = unicode && bytes.length <= MAX_BYTES ? new TextDecoder(unicode).decode(bytes) : ''
  const isJson = (text: string) => /^\s*[[{]/.test(text)
  const text = isJson(exact)
    ? exact
    : (decode(bytes, report, { language, maxBytes: MAX_BYTES }) ?? '')
  if (!isJson(text)) return [readCsv(text, report), report]
  const byEntry =
    (add: Report['error']): Report['error'] =>
    (place, message) =>
      add(undefined, place ? `Entry ${place}: ${message}` : message)
  return [
    readJson(text, report),
    { ...report, error: byEntry(report.error), warn: byEntry(report.warn) },
  ]
}

function arrivalsOf(rows: Row[], { site, order }: Options, settings: Settings, report: Report) {
  const read = rowReader(site, settings)
  const real = rows
    .map((row) => ({ place: row.place, ...columnsOf(row) }))
    .filter(({ values }) => !values.trap)
  const proven = order ?? provenOrder(real.map(({ values }) => values.date ?? ''))
  const open = real.find(({ values }) => needsOrder(values.date ?? ''))
  if (open && proven && !order) {
    const reading = `Dates like ${describe(open.values.date)} were read with the ${ORDER_NAMES[proven]}`
    report.warn(open.place, `${reading}, as others in this file must be.`)
  }
  const arrivals = real.flatMap(({ place, ...columns }): Arrival[] => {
    const { date = '', id = '' } = columns.values
    const content = read(columns)
    const times = readTimes(date, proven)
    if (typeof content === 'string') report.error(place, content)
    else if (date && times.length === 0) {
      report.error(
        place,
        `The date ${describe(date)} cannot be read. Write it like 2026-03-01 09:30.`,
      )
    } else return [{ ...content, place, times, id: WHOLE_ID.test(id) ? id : undefined }]
    return []
  })
  return { arrivals, spam: rows.length - real.length }
}

/** Adds to the inbox those submissions in a CSV or JSON export that it lacks. */
export async function importFeedback(
  file: string,
  bytes: Buffer,
  options: Options,
): Promise<Imported> {
  const { siteDir, site, store } = options
  const { settings } = loadSettings(siteDir)
  const [rows, report] = readRows(bytes, settings.language, createReport(file))
  const { arrivals, spam } = arrivalsOf(rows, options, settings, report)
  const posts = postsById(site)

  const unlock = await lock(siteDir, 'reviews')
  try {
    const presentId = (id: string) => posts.get(id)?.id ?? id
    const fresh = newArrivals(arrivals, await store.list(), deletedIds(siteDir), presentId)
    for (const { place } of fresh.filter(({ times }) => times.length > 1)) {
      const fix = 'Run this again with --dates dmy if the day comes first, or with --dates mdy.'
      report.error(place, `This date can be read in two ways. ${fix}`)
    }
    const sure = fresh.filter(({ times }) => times.length <= 1)
    const now = Date.now()
    const dates = new Map<string, string>()
    // One at a time, so that those of one moment keep their order.
    for (const { place, times, status, ...submission } of sure) {
      if (times.length === 0) report.warn(place, "This has no date, so it got today's.")
      const createdAt = new Date(times[0] ?? now).toISOString()
      await store.add({ ...submission, createdAt })
      if (status !== 'pending') await store.setStatus(submission.id, status)
      dates.set(submission.id, createdAt)
    }
    if ((await store.list()).some((it) => (dates.get(it.id) ?? it.createdAt) !== it.createdAt)) {
      report.warn(
        undefined,
        'The dates were lost. Let add() in providers/feedback.ts keep createdAt.',
      )
    }
    const strays = groupBy(sure, ({ recipe }) =>
      site && recipe && !posts.has(recipe) ? [recipe] : [],
    )
    for (const [id, own] of strays) {
      const fault = `The site has no recipe ${describe(id)} (${counted(own.length, 'submission')}, imported all the same).`
      report.warn(own[0]?.place, `${fault} If you renamed it, add its old address to its aliases.`)
    }
    return {
      added: [...dates.keys()],
      known: arrivals.length - fresh.length,
      spam,
      problems: report.problems,
    }
  } finally {
    unlock()
  }
}
