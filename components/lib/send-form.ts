import { post, submissionOf } from './submission.js'

/** Why a form was not sent. The theme has the words for each `kind`. */
export interface Failure {
  kind: 'network' | 'timeout' | 'server'
  /** The HTTP status, if there was an answer. */
  status?: number
  /** The server's name for the cause, for a theme to put into its own words. */
  code?: string
  /** The server's own explanation, if it gave one. */
  message?: string
  /** The fields that the server refused. */
  errors?: { field: string; code: string; message: string }[]
}

/** Posts a form's fields. Resolves to `null` only if the server says that it stored them. */
export const sendForm = (form: HTMLFormElement, token: string): Promise<Failure | null> =>
  post(submissionOf(form, token))
