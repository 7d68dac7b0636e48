import { loadSite } from '../../build/prepare-site.js'
import { formatProblem, isError, SiteError, UsageError } from '../../common/problems.js'
import { type InboxFilter, STATES } from '../../feedback/moderation/inbox.js'
import { openStore } from '../../feedback/store/open-store.js'
import type { FeedbackStore } from '../../feedback/store/store.js'
import type { FeedbackSite } from '../../site/generated/feedback-schema.js'
import { feedbackSiteOf } from '../../site/generated/feedback-site.js'
import { textFlag } from '../arguments.js'
import type { Arguments } from '../command.js'

// What the actions of `parboil feedback` share.

export async function withStore<T>(
  siteDir: string,
  use: (it: FeedbackStore) => Promise<T>,
): Promise<T> {
  const store = await openStore(siteDir)
  try {
    return await use(store)
  } finally {
    await store.close()
  }
}

/** The site as its files have it now, drafts included. The inbox also opens without one. */
export async function knownSite(siteDir: string): Promise<FeedbackSite | null> {
  try {
    const { site, problems } = await loadSite(siteDir, { drafts: true })
    // A server may have only the built site and the inbox.
    return site.posts.length === 0 && problems.reading.some(isError) ? null : feedbackSiteOf(site)
  } catch (error) {
    if (!(error instanceof SiteError)) throw error
    for (const it of error.problems) console.error(formatProblem({ ...it, level: 'warning' }))
    return null
  }
}

export function choiceFlag<T extends string>(
  args: Arguments,
  name: string,
  choices: readonly T[],
): T | undefined {
  const value = textFlag(args, name)
  const choice = choices.find((it) => it === value)
  if (value === undefined || choice) return choice
  throw new UsageError(`--${name} takes one of ${choices.join(', ')}, not "${value}".`)
}

export const filterOf = (args: Arguments): InboxFilter => ({
  status: choiceFlag(args, 'status', STATES),
  form: textFlag(args, 'form'),
  recipe: textFlag(args, 'recipe'),
})

export function nothingMatches({ status, form, recipe }: InboxFilter): string {
  const words = [
    status,
    'feedback',
    form && `from the form "${form}"`,
    recipe && `about "${recipe}"`,
  ]
  return `No ${words.filter(Boolean).join(' ')}${status || form || recipe ? '' : ' yet'}.`
}
