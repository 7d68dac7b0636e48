import { existsSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { counted } from '../../common/counted.js'
import { printable, SiteError, UsageError } from '../../common/problems.js'
import { FLAG_NOTES } from '../../feedback/moderation/format.js'
import {
  type InboxFilter,
  type InboxItem,
  inboxItems,
  whyUnpublishable,
} from '../../feedback/moderation/inbox.js'
import { moderate, reply, type Verdict } from '../../feedback/moderation/moderate.js'
import { siteFolder, textFlag } from '../arguments.js'
import type { Arguments } from '../command.js'
import { filterOf, knownSite, nothingMatches, withStore } from './inbox.js'

type Action = Verdict | 'reply'

const DONE: Record<Action, string> = {
  approve: 'Approved',
  reject: 'Rejected',
  delete: 'Deleted',
  handle: 'Handled',
  reply: 'Replied to',
}

/** A folder that merely looks like the start of an id, such as `cafe`, counts only if it is a site. */
function isSite(argument: string): boolean {
  if (/[/\\]/.test(argument)) return true
  if (/^[\da-f-]+$/.test(argument)) return existsSync(join(argument, 'content'))
  return statSync(argument, { throwIfNoEntry: false })?.isDirectory() ?? false
}

/** What `--all` stands for, or null if ids were typed instead. */
function allFilter(action: Action, ids: string[], args: Arguments): InboxFilter | null {
  const filter = filterOf(args)
  if (!args.flags.all) {
    const [name] = Object.entries(filter).find(([, value]) => value) ?? []
    if (name) throw new UsageError(`--${name} goes with --all, in place of ids.`)
    if (ids.length > 0 && !ids.includes('')) return null
    throw new UsageError('Say which ones, by ids from "parboil feedback list" or with --all.')
  }
  if (ids.length > 0)
    throw new UsageError(`Give --all or ids, not both. "${ids[0]}" is no site's folder.`)
  if (action === 'delete' && !filter.status) {
    throw new UsageError('Deleting is for good, so say which: delete --all --status rejected')
  }
  return { ...filter, status: filter.status ?? 'pending' }
}

/** Leaves out what the action does not suit. The notes name what is left, and what needs a look. */
function sift(action: Action, items: InboxItem[]): { ids: string[]; notes: string[] } {
  if (action === 'reject' || action === 'delete' || action === 'handle') {
    const suited = items.filter(({ canPublish }) => action !== 'handle' || !canPublish)
    return { ids: suited.map(({ id }) => id), notes: [] }
  }
  const whyLeft = (item: InboxItem) =>
    whyUnpublishable(item) ?? (item.flags.includes('gone') && `the site has no "${item.recipe}"`)
  const suited = items.filter((it) => !whyLeft(it))
  const notes = [
    ...items.filter(whyLeft).map((it) => `${it.id}  Left as it was, since ${whyLeft(it)}.`),
    ...suited
      .filter((it) => it.flags.includes('repeat'))
      .map((it) => `${it.id}  ${FLAG_NOTES.repeat}`),
  ]
  return { ids: suited.map(({ id }) => id), notes }
}

export async function decide(action: Action, args: Arguments): Promise<void> {
  const text = textFlag(args, 'message') ?? ''
  if (action === 'reply' && !text.trim()) {
    throw new UsageError('Give your words after --message, like: reply 3f9a --message "Thank you!"')
  }
  const [site, another] = args.positionals.filter(isSite)
  if (another !== undefined) throw new UsageError(`Give one site, not "${site}" and "${another}".`)
  const typed = args.positionals.filter((it) => it !== site)
  const filter = allFilter(action, typed, args)
  const siteDir = siteFolder(site)

  await withStore(siteDir, async (store) => {
    const items =
      filter && inboxItems(await store.list(), await knownSite(siteDir), siteDir, filter)
    if (filter && items?.length === 0) return console.log(printable(nothingMatches(filter)))
    const { ids, notes } = items ? sift(action, items) : { ids: typed, notes: [] }
    const { count, files, problems } = await (action === 'reply'
      ? reply(siteDir, store, ids, text)
      : moderate(siteDir, store, action, ids))
    console.log(`${DONE[action]} ${counted(count, 'submission')}.`)
    for (const line of [...files.map((file) => `  ${file}`), ...notes]) console.log(printable(line))
    if (files.length > 0) console.log('Run "parboil build" to bring the site up to date.')
    if (problems.length > 0) throw new SiteError(problems)
  })
}
