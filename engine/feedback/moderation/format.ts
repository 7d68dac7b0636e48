import { printable } from '../../common/problems.js'
import type { Submission } from '../store/store.js'
import type { Flag, InboxItem } from './inbox.js'

export const FLAG_NOTES: Record<Flag, string> = {
  repeat: 'This reader seems to have rated this recipe before.',
  gone: 'The site has no recipe or post with this id. If you renamed it, add its old address to its aliases.',
  unpublished: 'This is approved, but in no review file. Approve it again to publish it.',
}

type Shown = Submission & Partial<InboxItem>

/** For people. Readers' lines are indented, so that none can pass for a heading. */
export function formatSubmissions(submissions: Shown[]): string {
  return submissions.map(formatSubmission).join('\n\n')
}

const quoted = (text: string, mark: string): string[] =>
  text ? text.split('\n').map((line) => mark + line) : []

function formatSubmission(submission: Shown): string {
  const { id, recipe, rating, maxRating, name, subject, message, status, createdAt } = submission
  const { form, email, fields, state = status, flags = [], replies = [] } = submission
  const from = [name, email && `<${email}>`].filter(Boolean).join(' ')
  const stars = rating === null ? 'unrated' : `${rating} of ${maxRating}`
  const time = `${createdAt.slice(0, 16).replace('T', ' ')} UTC`
  const lines = [
    [...(recipe === null ? [`(${form} form)`] : [recipe, stars]), time, state, id].join('  '),
    from && `  From: ${from}`,
    subject && `  Subject: ${subject}`,
    ...Object.entries(fields).map(([key, value]) => `  ${key}: ${[value].flat().join(', ')}`),
    ...quoted(message, '  > '),
    ...replies.flatMap((it) => [`  Your reply, ${it.id}:`, ...quoted(it.message, '    > ')]),
    ...flags.map((flag) => `  ! ${FLAG_NOTES[flag]}`),
  ]
  return lines.filter(Boolean).map(printable).join('\n')
}

/** For programs. It parses back to the exact text, and is still safe to show in a terminal. */
export function submissionsAsJson(submissions: Submission[]): string {
  return JSON.stringify(submissions, null, 2).replace(/[^\n -~]/g, (character) =>
    printable(character) === character
      ? character
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
