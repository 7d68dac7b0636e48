import { printable, UsageError } from '../../common/problems.js'
import { submissionsAsCsv } from '../../feedback/moderation/csv.js'
import { formatSubmissions, submissionsAsJson } from '../../feedback/moderation/format.js'
import { inboxItems } from '../../feedback/moderation/inbox.js'
import { siteFolder } from '../arguments.js'
import type { Arguments } from '../command.js'
import { choiceFlag, filterOf, knownSite, nothingMatches, withStore } from './inbox.js'

export async function show(usualFormat: 'text' | 'csv', args: Arguments): Promise<void> {
  const [folder, extra] = args.positionals
  if (extra !== undefined) throw new UsageError(`"${extra}" is one argument too many.`)
  const filter = filterOf(args)
  const asked = choiceFlag(args, 'format', ['csv', 'json'])
  if (asked === 'csv' && args.flags.json) throw new UsageError('Choose --json or --format csv.')
  const format = args.flags.json ? 'json' : (asked ?? usualFormat)
  const siteDir = siteFolder(folder)
  const all = await withStore(siteDir, (store) => store.list())
  const needsSite = all.length > 0 && (format === 'text' || filter.recipe)
  const items = inboxItems(all, needsSite ? await knownSite(siteDir) : null, siteDir, filter)
  if (format === 'text') {
    return console.log(
      items.length > 0 ? formatSubmissions(items) : printable(nothingMatches(filter)),
    )
  }
  const ids = new Set(items.map(({ id }) => id))
  const chosen = all.filter(({ id }) => ids.has(id))
  if (format === 'json') console.log(submissionsAsJson(chosen))
  // console.log, unlike a write, ends quietly when the reader of a pipe has left.
  else console.log(submissionsAsCsv(chosen, process.stdout.isTTY).slice(0, -1))
}
