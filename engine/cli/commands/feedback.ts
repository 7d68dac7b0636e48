import { UsageError } from '../../common/problems.js'
import type { Arguments, Command } from '../command.js'
import { decide } from '../feedback/decide.js'
import { importFile } from '../feedback/import.js'
import { show } from '../feedback/show.js'

const FILTERS = ['status', 'form', 'recipe']
const SHOWING = [...FILTERS, 'format', 'json']
const CHOOSING = [...FILTERS, 'all']

/** Each action's flags, and what it does with the arguments after its name. */
const ACTIONS = new Map<string, [string[], (args: Arguments) => Promise<void>]>([
  ['list', [SHOWING, (args) => show('text', args)]],
  ['approve', [CHOOSING, (args) => decide('approve', args)]],
  ['reply', [[...CHOOSING, 'message'], (args) => decide('reply', args)]],
  ['handle', [CHOOSING, (args) => decide('handle', args)]],
  ['reject', [CHOOSING, (args) => decide('reject', args)]],
  ['delete', [CHOOSING, (args) => decide('delete', args)]],
  ['export', [SHOWING, (args) => show('csv', args)]],
  ['import', [['dates'], importFile]],
])

export default {
  help: `Usage: parboil feedback list [SITE] [--json] [FILTERS]
       parboil feedback approve|handle|reject|delete ID... [SITE]
       parboil feedback approve|handle|reject|delete --all [SITE] [FILTERS]
       parboil feedback reply ID... --message TEXT [SITE]
       parboil feedback export [SITE] [--format csv|json] [FILTERS]
       parboil feedback import FILE [SITE] [--dates dmy|mdy]

  list      Show the feedback that readers have sent, oldest first
  approve   Publish as a review, in content/reviews/
  reply     Publish your answer under a review, and approve the review
  handle    Mark as dealt with what is not for publishing, such as a suggestion
  reject    Keep in the inbox, but off the site
  delete    Remove from the inbox and the site, for good
  export    Print everything as CSV, for a spreadsheet: parboil feedback export > feedback.csv
  import    Add what is new in a CSV or JSON export from Formspree, Netlify or Parboil

The first few characters of an id are enough.

  --all      In place of ids: all that are pending, or have the --status. delete needs a --status
  --dates    Whether a date like 03/04/2026 has the day (dmy) or the month (mdy) first
  --format   csv or json
  --json     Print an array of submissions, for another program to read

FILTERS:
  --status   Only the pending, approved, handled or rejected ones
  --form     Only those from this form, like --form suggest
  --recipe   Only those about this recipe or post, like --recipe lentil-soup`,
  flags: {
    all: { type: 'boolean' },
    json: { type: 'boolean' },
    status: { type: 'string' },
    form: { type: 'string' },
    recipe: { type: 'string' },
    dates: { type: 'string' },
    format: { type: 'string' },
    message: { type: 'string' },
  },
  maxPositionals: Infinity,

  async run({ positionals: [name, ...positionals], flags }) {
    const action = ACTIONS.get(name ?? '')
    if (!action) {
      const problem = name ? `There is no action "${name}".` : 'Say what to do.'
      throw new UsageError(`${problem} Try: parboil feedback ${[...ACTIONS.keys()].join(', ')}`)
    }
    const [own, run] = action
    const stray = Object.keys(flags).find((flag) => !own.includes(flag))
    if (stray) throw new UsageError(`--${stray} does not go with ${name}.`)
    await run({ positionals, flags })
  },
} satisfies Command
