import { readFileSync, statSync } from 'node:fs'
import { counted } from '../../common/counted.js'
import { formatProblem, isError, SiteError, siteError, UsageError } from '../../common/problems.js'
import { DATE_ORDERS } from '../../feedback/import/dates.js'
import { importFeedback } from '../../feedback/import/import.js'
import { inboxItems } from '../../feedback/moderation/inbox.js'
import { openStore } from '../../feedback/store/open-store.js'
import { siteFolder } from '../arguments.js'
import type { Arguments } from '../command.js'
import { choiceFlag, knownSite } from './inbox.js'

export async function importFile(args: Arguments): Promise<void> {
  const [file, folder, extra] = args.positionals
  if (!file) throw new UsageError('Name the file, like: parboil feedback import feedback.csv')
  if (extra !== undefined) throw new UsageError(`"${extra}" is one argument too many.`)
  const order = choiceFlag(args, 'dates', DATE_ORDERS)
  if (statSync(file, { throwIfNoEntry: false })?.isDirectory() !== false) {
    throw siteError(file, 'There is no such file. Name a CSV or JSON file, and then the site.')
  }
  const siteDir = siteFolder(folder)
  const site = await knownSite(siteDir)
  const store = await openStore(siteDir, { isImport: true })
  try {
    const { added, known, spam, problems } = await importFeedback(file, readFileSync(file), {
      siteDir,
      site,
      store,
      order,
    })
    const ids = new Set(added)
    const items = inboxItems(await store.list(), site, siteDir).filter(({ id }) => ids.has(id))
    const unpublished = items.filter(({ flags }) => flags.includes('unpublished')).length
    const lines = [
      `Imported ${counted(added.length, 'submission')}.`,
      known > 0 && `Skipped ${known} that the inbox has already, or that you deleted.`,
      spam > 0 && `Skipped ${spam} that a robot sent.`,
      items.some(({ state }) => state === 'pending') &&
        'To read them, run "parboil feedback list --status pending".',
      unpublished > 0 &&
        `To publish the ${unpublished} marked as approved, run "parboil feedback approve --all --status approved".`,
    ]
    console.log(lines.filter(Boolean).join('\n'))
    if (problems.some(isError)) throw new SiteError(problems)
    for (const problem of problems) console.error(formatProblem(problem))
  } finally {
    await store.close()
  }
}
