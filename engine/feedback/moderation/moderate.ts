import { shortHash } from '../../common/hash.js'
import { lock } from '../../common/lock.js'
import { distinct, type Problem } from '../../common/problems.js'
import { loadSettings } from '../../settings/settings.js'
import { type FoundFile, readReviewFolder } from '../../site/reviews/folder.js'
import { plainText } from '../../site/reviews/public-text.js'
import { REVIEWS_FOLDER } from '../../site/reviews/review.js'
import type { FeedbackStore, Submission } from '../store/store.js'
import { noteDeleted } from './deleted.js'
import { reviewOf, whyUnpublishable } from './inbox.js'
import {
  type Change,
  errorsAbout,
  type FiledReview,
  publish,
  publishedIn,
  unpublish,
} from './publish.js'
import { selectIds } from './select.js'

/** `handle` is for what cannot be published, such as a suggestion. It is stored as `approved`. */
export type Verdict = 'approve' | 'reject' | 'delete' | 'handle'

export interface Outcome {
  /** How many items the action was applied to. */
  count: number
  /** The review files that changed. If there are any, the site needs building. */
  files: string[]
  /** Why the other items were left as they were. `file` is the item's id, or a review file. */
  problems: Problem[]
}

/** A review may be published without being in the inbox: imported, typed in, or a reply. */
interface Item {
  id: string
  submission?: Submission
  published?: FiledReview
}

interface Action {
  /** Why an item is not suited to the action, if it is not. */
  refuse(item: Item): string | null
  /** Whether the action may add to the file of the item's recipe. */
  publishes?: boolean
  change(items: Item[], folder: FoundFile[], problems: Problem[]): Change
  record(submission: Submission): Promise<void>
}

function choose(inbox: Submission[], folder: FoundFile[], typed: string[], problems: Problem[]) {
  const submissions = new Map(inbox.map((it) => [it.id, it]))
  const reviews = publishedIn(folder)
  const published = new Map(reviews.map((it) => [it.id, it]))
  const known = [
    ...submissions.keys(),
    ...reviews.map(({ id }) => id).filter((id) => !submissions.has(id)),
  ]
  // An id that is not found may be in a file that cannot be read.
  const missing = typed.filter((start) => !known.some((id) => id.startsWith(start)))
  problems.push(...missing.flatMap((id) => errorsAbout(folder, id)))
  return selectIds(known, typed, problems).map((id): Item => ({
    id,
    submission: submissions.get(id),
    published: published.get(id),
  }))
}

/** The files change before the inbox does, so what was cut short is finished by running it again. */
async function run(
  siteDir: string,
  store: FeedbackStore,
  ids: string[],
  action: Action,
): Promise<Outcome> {
  const problems: Problem[] = []
  // Actions take turns, so that none undoes another's change.
  const unlock = await lock(siteDir, 'reviews')
  try {
    const inbox = await store.list()
    const folder = readReviewFolder(siteDir)
    const items = choose(inbox, folder, ids, problems).filter((item) => {
      const message = action.refuse(item)
      const faults: Problem[] = message
        ? [{ level: 'error', file: item.id, message }]
        : errorsAbout(folder, item.id, action.publishes ? item.submission?.recipe : null)
      problems.push(...faults)
      return faults.length === 0
    })
    const { files, failed } = action.change(items, folder, problems)
    const done = items.filter(({ id }) => !failed.has(id))
    // One at a time, since a site's own store need not expect more.
    for (const { submission } of done) if (submission) await action.record(submission)
    return { count: done.length, files, problems: distinct(problems) }
  } finally {
    unlock()
  }
}

const mark = (store: FeedbackStore, status: Submission['status']) => async (it: Submission) => {
  if (it.status !== status) await store.setStatus(it.id, status)
}

const notInInbox = (id: string): string =>
  `This is published, but not in the inbox. To remove it for good, run: parboil feedback delete ${id}`

function cannotPublish(submission: Submission): string | null {
  const why = whyUnpublishable(submission)
  return (
    why && `This cannot be published: ${why}. You can mark it as handled, reject it or delete it.`
  )
}

/** Applies a verdict to each id that it suits. An id may be cut short. */
export function moderate(
  siteDir: string,
  store: FeedbackStore,
  verdict: Verdict,
  ids: string[],
): Promise<Outcome> {
  const takeDown: Action['change'] = (items, folder, problems) =>
    unpublish(
      siteDir,
      folder,
      items.map(({ id }) => id),
      problems,
    )
  const actions: Record<Verdict, Action> = {
    approve: {
      refuse: ({ id, submission }) => (submission ? cannotPublish(submission) : notInInbox(id)),
      publishes: true,
      change: (items, folder, problems) =>
        publish(
          siteDir,
          folder,
          items.flatMap(({ submission }) => reviewOf(submission) ?? []),
          problems,
        ),
      record: mark(store, 'approved'),
    },
    reject: {
      refuse: ({ id, submission }) => (submission ? null : notInInbox(id)),
      change: takeDown,
      record: mark(store, 'rejected'),
    },
    delete: {
      refuse: () => null,
      change: takeDown,
      record({ id }) {
        noteDeleted(siteDir, id)
        return store.delete(id)
      },
    },
    handle: {
      refuse: ({ submission }) =>
        submission && whyUnpublishable(submission)
          ? null
          : 'This is a review or comment, so it cannot be marked as handled. Approve or reject it.',
      change: () => ({ files: [], failed: new Set() }),
      record: mark(store, 'approved'),
    },
  }
  return run(siteDir, store, ids, actions[verdict])
}

/** Publishes the author's reply under each review, and approves those that were not yet. */
export async function reply(
  siteDir: string,
  store: FeedbackStore,
  ids: string[],
  text: string,
): Promise<Outcome> {
  const message = plainText(text)
  if (!message) {
    const problem: Problem = {
      level: 'error',
      file: REVIEWS_FOLDER,
      message: 'The reply is empty. Write something first.',
    }
    return { count: 0, files: [], problems: [problem] }
  }
  const { title } = loadSettings(siteDir).settings
  const replyTo = ({ id, post }: FiledReview): FiledReview => ({
    // The same reply, sent twice, is published once.
    id: `reply-${shortHash(`${id}\n${message}`)}`,
    post,
    date: new Date().toISOString().slice(0, 10),
    name: title,
    rating: null,
    maxRating: null,
    subject: '',
    message,
    replyTo: id,
    byAuthor: true,
  })
  return run(siteDir, store, ids, {
    refuse({ submission, published }) {
      const why = submission && !published && whyUnpublishable(submission)
      return why ? `A reply is shown under a review, but ${why}. Answer it by email instead.` : null
    },
    publishes: true,
    change(items, folder, problems) {
      const reviews = items.flatMap((it) => it.published ?? reviewOf(it.submission) ?? [])
      return publish(
        siteDir,
        folder,
        reviews.flatMap((it) => [it, replyTo(it)]),
        problems,
      )
    },
    record: mark(store, 'approved'),
  })
}
