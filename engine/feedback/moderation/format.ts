import { printable } from '../../common/problems.js'
import type { Submission } from '../store/store.js'

/** For people. Readers' lines are indented, so that none can pass for a heading. */
export function formatSubmissions(submissions: Submission[]): string {
  if (submissions.length === 0) return 'No feedback yet.'
  return submissions.map(formatSubmission).join('\n\n')
}

function formatSubmission(submission: Submission): string {
  const { id, recipe, rating, maxRating, name, subject, message, status, createdAt } = submission
  const { form, email, fields } = submission
  const from = [name, email && `<${email}>`].filter(Boolean).join(' ')
  const stars = rating === null ? 'unrated' : `${rating} of ${maxRating}`
  const time = `${createdAt.slice(0, 16).replace('T', ' ')} UTC`
  const lines = [
    [...(recipe === null ? [`(${form} form)`] : [recipe, stars]), time, status, id].join('  '),
    from && `  From: ${from}`,
    subject && `  Subject: ${subject}`,
    ...Object.entries(fields).map(([key, value]) => `  ${key}: ${[value].flat().join(', ')}`),
    ...(message ? message.split('\n').map((line) => `  > ${line}`) : []),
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
