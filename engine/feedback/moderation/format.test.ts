import { expect, test } from 'vitest'
import { formatSubmissions, submissionsAsJson } from './format.js'

const steering = '\u001b[2J\u009b\u007f\u202e\r'
const submission = {
  id: 'ab12',
  form: 'feedback',
  email: '',
  fields: {},
  recipe: 'soup',
  rating: 4,
  maxRating: 5,
  name: 'Zoë',
  subject: '',
  message: 'Good.\n汤🍲',
  status: 'pending',
  createdAt: '2026-03-01T09:30:00.000Z',
}

test('lists a submission for people', () => {
  expect(formatSubmissions([submission])).toBe(
    'soup  4 of 5  2026-03-01 09:30 UTC  pending  ab12\n  From: Zoë\n  > Good.\n  > 汤🍲',
  )
})

test('lists the email and own fields of a form that is about no recipe', () => {
  const idea = {
    form: 'suggest',
    recipe: null,
    email: 'z@example.com',
    fields: { diet: ['a', 'b'] },
  }
  expect(formatSubmissions([{ ...submission, ...idea, message: '' }])).toBe(
    '(suggest form)  2026-03-01 09:30 UTC  pending  ab12\n  From: Zoë <z@example.com>\n  diet: a, b',
  )
})

test('no control character reaches the terminal, and JSON still loses nothing', () => {
  const list = [
    {
      ...submission,
      name: steering,
      email: steering,
      fields: { [steering]: [steering] },
      subject: steering,
      message: `🍲${steering}`,
    },
  ]
  for (const format of [formatSubmissions, submissionsAsJson]) {
    expect(format(list).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u)
  }
  expect(JSON.parse(submissionsAsJson(list))).toEqual(list)
})
