import { counted } from '../../common/counted.js'
import { messageOf, printable } from '../../common/problems.js'
import type { FeedbackSite } from '../../site/generated/feedback-schema.js'
import type { FeedbackStore, NewSubmission } from '../store/store.js'
import { emailChannel } from './email.js'
import { type Channel, noticeOf } from './notice.js'
import { createQueue, TIMING } from './queue.js'
import { webhookChannel } from './webhook.js'

export interface Notices {
  /** Returns at once, and never throws. Call it when the submission is stored. */
  add(submission: NewSubmission): void
  /** Gives what is waiting a few seconds to be sent. */
  close(): Promise<void>
}

interface Options {
  site: () => FeedbackSite | Promise<FeedbackSite>
  store: Pick<FeedbackStore, 'list'>
  isPreview?: boolean
  timing?: typeof TIMING
}

const report = ({ variable }: Channel, text: string): void =>
  console.error(printable(`${variable}  ${text}`))

/** Tells the site's owner of new feedback. Throws a `SiteError` for a variable that is malformed. */
export async function openNotices(options: Options): Promise<Notices> {
  const { site, store, isPreview = false, timing = TIMING } = options
  const channels = [emailChannel(), webhookChannel()].filter((it) => it !== undefined)
  if (channels.length === 0) return { add() {}, async close() {} }

  // A reader's browser may send a submission again days later.
  const known = new Set<string>()
  try {
    for (const { id } of await store.list()) known.add(id)
  } catch {
    // At worst a message is announced twice, which is no reason to keep the site from starting.
  }
  const closing = new AbortController()
  const queues = channels.map((channel) => {
    // A mail server that is down must not keep the site from starting.
    channel.verify?.(closing.signal).catch((error) => {
      if (closing.signal.aborted) return
      report(channel, `No notice can be sent now (${messageOf(error)}). Check this setting.`)
    })
    return createQueue({
      timing,
      send: async (digest, signal) =>
        channel.send(noticeOf(digest, await site(), isPreview), signal),
      onFailure(error, { count }, willRetry) {
        const what = `The notice of ${counted(count, 'message')} was not sent (${messageOf(error)}).`
        report(channel, `${what} ${willRetry ? 'It will be tried again.' : 'See your inbox.'}`)
      },
    })
  })

  return {
    add(submission) {
      if (known.has(submission.id)) return
      known.add(submission.id)
      const createdAt = new Date().toISOString()
      for (const queue of queues) queue.add({ ...submission, status: 'pending', createdAt })
    },
    async close() {
      closing.abort()
      await Promise.all(queues.map((queue) => queue.close()))
    },
  }
}
