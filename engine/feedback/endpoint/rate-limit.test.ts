import { expect, onTestFinished, test, vi } from 'vitest'
import { createRateLimit } from './rate-limit.js'

test('allows a client again after its minute', () => {
  vi.useFakeTimers({ toFake: ['performance'] })
  onTestFinished(() => void vi.useRealTimers())
  const limit = createRateLimit()
  expect([limit('a', 2), limit('a', 2), limit('a', 2)]).toEqual([0, 0, 60])
  vi.advanceTimersByTime(59_000)
  expect(limit('a', 2)).toBe(1)
  vi.advanceTimersByTime(1000)
  expect(limit('a', 2)).toBe(0)
})

test('forgets the oldest client when it is full', () => {
  const limit = createRateLimit(2)
  const allowed = ['a', 'b', 'a', 'c', 'b', 'a'].map((client) => limit(client, 1) === 0)
  expect(allowed).toEqual([true, true, false, true, false, true])
})

test.each([
  ['2001:db8::1', '2001:db8:0:0:1:2:3:4', true],
  ['2001:db8:0:1::1', '2001:db8:0:2::1', false],
  ['::ffff:192.0.2.1', '192.0.2.1', true],
  ['::ffff:192.0.2.1', '::ffff:192.0.2.2', false],
])('%s and %s are one client: %s', (first, second, same) => {
  const limit = createRateLimit()
  limit(first, 1)
  expect(limit(second, 1) > 0).toBe(same)
})
