import type { Provider } from '../../bundler/load-provider.js'
import type { FormValues } from '../../settings/forms/form.js'

/** What a reader sent, after validation. Text that was left out is empty. */
export interface NewSubmission {
  /** The same for a retry of the same submission, and for nothing else. */
  id: string
  /** The form's name. */
  form: string
  /** The id of the recipe or post, or null for a form that is about none. */
  recipe: string | null
  /** From 1 to `maxRating`, or null for unrated. */
  rating: number | null
  /** The scale that the reader saw, which the author may change later. */
  maxRating: number | null
  name: string
  email: string
  subject: string
  message: string
  /** The form's other fields. */
  fields: FormValues
  /** Only when it is imported: when it was first sent, in ISO 8601 and UTC. */
  createdAt?: string
}

/** A submission as the inbox holds it. */
export interface Submission extends NewSubmission {
  status: 'pending' | 'approved' | 'rejected'
  /** ISO 8601, in UTC. */
  createdAt: string
}

/** A site's inbox. */
export interface FeedbackStore {
  /** Resolves only when the submission is committed. One whose id is known is not added again. */
  add(submission: NewSubmission): Promise<void>
  /** Oldest first. */
  list(): Promise<Submission[]>
  setStatus(id: string, status: Submission['status']): Promise<void>
  delete(id: string): Promise<void>
  close(): Promise<void>
}

/** The default export of a site's `providers/feedback.ts`. */
export type FeedbackProvider = Provider<FeedbackStore>
