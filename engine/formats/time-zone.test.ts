import { expect, test } from 'vitest'
import { readDate } from './date.js'

test.each([
  ['2024-01-10', 'Australia/Sydney', '2024-01-09T13:00'],
  ['2024-07-10', 'Australia/Sydney', '2024-07-09T14:00'],
  ['2024-01-10 18:30', 'America/Los_Angeles', '2024-01-11T02:30'],
  ['10 January 2024 at 6:30 pm', 'Asia/Kathmandu', '2024-01-10T12:45'],
  ['2024-01-10T09:00:00Z', 'Australia/Sydney', '2024-01-10T09:00'],
  ['2024-01-10 09:00 -0200', 'Australia/Sydney', '2024-01-10T11:00'],
  ['2024-03-31 02:30', 'Europe/Berlin', '2024-03-31T01:30'],
  ['2024-03-31 12:00', 'Europe/Berlin', '2024-03-31T10:00'],
  ['2024-10-27 02:30', 'Europe/Berlin', '2024-10-27T00:30'],
])('%s in %s is %s UTC', (text, zone, moment) => {
  expect(readDate(text, zone).time).toBe(Date.parse(`${moment}Z`))
})
