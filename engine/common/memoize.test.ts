import { expect, test, vi } from 'vitest'
import { memoize } from './memoize.js'

test('computes a short text once, even if the answer is null, and a long one each time', () => {
  const compute = vi.fn(() => null)
  const long = 'a'.repeat(500)
  expect(['a', 'a', long, long].map(memoize(compute))).toEqual([null, null, null, null])
  expect(compute.mock.calls).toEqual([['a'], [long], [long]])
})

test('forgets old answers instead of growing', () => {
  const compute = vi.fn(Number)
  const remembered = memoize(compute)
  for (let at = 0; at < 10_000; at++) remembered(String(at))
  expect(remembered('0')).toBe(0)
  expect(compute).toHaveBeenCalledTimes(10_001)
})
