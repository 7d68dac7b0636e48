import { counted } from '../../common/counted.js'
import { printable } from '../../common/problems.js'
import type { FeedbackSite } from '../../site/generated/feedback-schema.js'
import { formatSubmissions } from '../moderation/format.js'
import { postsById } from '../moderation/inbox.js'
import type { Submission } from '../store/store.js'
import type { Digest } from './queue.js'

/** Only `submissions` holds anything that a reader wrote. */
export interface Notice extends Digest {
  subject: string
  /** Where to answer. */
  hint: string
}

/** A way to reach the site's owner. */
export interface Channel {
  /** The variable to look at when it fails. */
  variable: string
  /** What it throws holds no secret. */
  send(notice: Notice, signal: AbortSignal): Promise<void>
  /** Tries the settings, and sends nothing. */
  verify?(signal: AbortSignal): Promise<void>
}

/** The address comes from the site's settings alone, since a reader chooses a request's `Host`. */
function hintFor(site: FeedbackSite, isPreview: boolean): string {
  if (isPreview) return 'It came from the preview on your computer. See /_admin/ there.'
  if (!process.env.PARBOIL_ADMIN_PASSWORD) return 'To read it on the server: parboil feedback list'
  const [origin] = site.origins
  return origin && !site.pagesOrigin
    ? `Read and answer at ${origin}${site.basePath}_admin/`
    : 'Read and answer at /_admin/ on the server that takes the forms.'
}

export function noticeOf(digest: Digest, site: FeedbackSite, isPreview: boolean): Notice {
  const posts = postsById(site)
  const titled = (it: Submission): Submission => ({
    ...it,
    recipe: posts.get(it.recipe ?? '')?.title ?? it.recipe,
  })
  return {
    count: digest.count,
    submissions: digest.submissions.map(titled),
    subject: printable(`${site.title}: ${counted(digest.count, 'new message')}`),
    hint: hintFor(site, isPreview),
  }
}

export function detailsOf({ count, submissions }: Digest): string {
  const more = count - submissions.length
  return formatSubmissions(submissions) + (more > 0 ? `\n\nAnd ${more} more.` : '')
}
