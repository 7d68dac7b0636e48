import { formatSubmissions, submissionsAsJson } from '../feedback/format.js'
import { openStore } from '../feedback/open-store.js'
import { printable, UsageError } from '../problems.js'
import { siteFolder } from './arguments.js'
import type { Command } from './command.js'

export default {
  help: `Usage: parboil feedback list [SITE] [--json]

Show the feedback that readers have sent, oldest first.

  --json  Print an array of submissions, for another program to read`,
  flags: { json: { type: 'boolean' } },
  maxPositionals: 2,

  async run({ positionals: [action, site], flags }) {
    if (action !== 'list') {
      const problem = action ? `There is no action "${printable(action)}".` : 'Say what to do.'
      throw new UsageError(`${problem} Try: parboil feedback list`)
    }
    const store = await openStore(siteFolder(site))
    try {
      const format = flags.json ? submissionsAsJson : formatSubmissions
      console.log(format(await store.list()))
    } finally {
      await store.close()
    }
  },
} satisfies Command
