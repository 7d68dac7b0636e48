/** What a reader sent, after validation. Text that was left out is empty. */
export interface NewSubmission {
  /** The recipe's id. */
  recipe: string
  /** From 1 to `maxRating`, or null for unrated. */
  rating: number | null
  /** The scale that the reader saw, which the author may change later. */
  maxRating: number
  name: string
  subject: string
  message: string
}

export interface Submission extends NewSubmission {
  /** Random, so that it is unique across inboxes and tells a reader nothing about the others. */
  id: string
  status: 'pending' | 'approved' | 'rejected'
  /** ISO 8601, in UTC. */
  createdAt: string
}

/** A site's inbox. A failure is a `SiteError`. */
export interface FeedbackStore {
  /** Resolves only when the submission is committed to disk. */
  add(submission: NewSubmission): Promise<Submission>
  /** Oldest first. */
  list(): Promise<Submission[]>
  close(): Promise<void>
}
