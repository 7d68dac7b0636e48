import { existsSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { counted } from '../../common/counted.js'
import { isError, printable, SiteError, UsageError } from '../../common/problems.js'
import { submissionsAsCsv } from '../../feedback/moderation/csv.js'
import { formatSubmissions, submissionsAsJson } from '../../feedback/moderation/format.js'
import { moderate, type Verdict } from '../../feedback/moderation/moderate.js'
import { openStore } from '../../feedback/store/open-store.js'
import type { FeedbackStore } from '../../feedback/store/store.js'
import { siteFolder, textFlag } from '../arguments.js'
import type { Arguments, Command } from '../command.js'

const DONE = { approve: 'Approved', reject: 'Rejected', delete: 'Deleted', handle: 'Handled' }

async function withStore<T>(siteDir: string, use: (it: FeedbackStore) => Promise<T>): Promise<T> {
  const store = await openStore(siteDir)
  try {
    return await use(store)
  } finally {
    await store.close()
  }
}

function choiceFlag(args: Arguments, name: string, choices: string[]): string | undefined {
  const value = textFlag(args, name)
  if (value === undefined || choices.includes(value)) return value
  throw new UsageError(`--${name} takes one of ${choices.join(', ')}, not "${value}".`)
}

async function show(action: 'list' | 'export', args: Arguments): Promise<void> {
  const [, site, extra] = args.positionals
  if (extra !== undefined) throw new UsageError(`"${extra}" is one argument too many.`)
  const status = choiceFlag(args, 'status', ['pending', 'approved', 'rejected'])
  const format = choiceFlag(args, 'format', ['csv', 'json'])
  if (format === 'csv' && args.flags.json) throw new UsageError('Choose --json or --format csv.')
  const all = await withStore(siteFolder(site), (store) => store.list())
  const chosen = all.filter((it) => !status || it.status === status)
  if (args.flags.json || format === 'json') console.log(submissionsAsJson(chosen))
  else if (action === 'export' || format === 'csv') {
    // console.log, unlike a write, ends quietly when the reader of a pipe has left.
    console.log(submissionsAsCsv(chosen, process.stdout.isTTY).slice(0, -1))
  } else if (status && chosen.length === 0) console.log(`No ${status} feedback.`)
  else console.log(formatSubmissions(chosen))
}

/** A folder that merely looks like the start of an id, such as `cafe`, counts only if it is a site. */
function isSite(argument: string): boolean {
  if (/[/\\]/.test(argument)) return true
  if (/^[\da-f-]+$/.test(argument)) return existsSync(join(argument, 'content'))
  return statSync(argument, { throwIfNoEntry: false })?.isDirectory() ?? false
}

async function decide(verdict: Verdict, { positionals, flags }: Arguments): Promise<void> {
  const [flag] = Object.keys(flags)
  if (flag) throw new UsageError(`--${flag} is for list and export.`)
  const [site, another] = positionals.slice(1).filter(isSite)
  if (another !== undefined) throw new UsageError(`Give one site, not "${site}" and "${another}".`)
  const ids = positionals.slice(1).filter((it) => it !== site)
  if (ids.length === 0 || ids.includes('')) {
    throw new UsageError(`Say which to ${verdict}, by an id from "parboil feedback list".`)
  }
  const siteDir = siteFolder(site)
  const { count, files, problems } = await withStore(siteDir, (it) =>
    moderate(siteDir, it, verdict, ids),
  )
  console.log(`${DONE[verdict]} ${counted(count, 'submission')}.`)
  for (const file of files) console.log(`  ${printable(file)}`)
  if (files.length > 0) console.log('Run "parboil build" to bring the site up to date.')
  if (problems.some(isError)) throw new SiteError(problems)
}

export default {
  help: `Usage: parboil feedback list [SITE] [--json] [--status STATUS]
       parboil feedback approve|reject|delete ID... [SITE]
       parboil feedback export [SITE] [--format csv|json] [--status STATUS]

  list      Show the feedback that readers have sent, oldest first
  approve   Publish as a review, in content/reviews/
  reject    Keep in the inbox, but off the site
  delete    Remove from the inbox and the site, for good
  export    Print everything as CSV, for a spreadsheet: parboil feedback export > feedback.csv

The first few characters of an id are enough.

  --status  Only the pending, approved or rejected ones
  --format  csv or json
  --json    Print an array of submissions, for another program to read`,
  flags: { json: { type: 'boolean' }, status: { type: 'string' }, format: { type: 'string' } },
  maxPositionals: Infinity,

  async run(args) {
    const [action] = args.positionals
    if (action === 'list' || action === 'export') return show(action, args)
    if (action === 'approve' || action === 'reject' || action === 'delete') {
      return decide(action, args)
    }
    const problem = action ? `There is no action "${action}".` : 'Say what to do.'
    throw new UsageError(`${problem} Try: parboil feedback list, approve, reject, delete or export`)
  },
} satisfies Command
