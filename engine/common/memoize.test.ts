import { expect, test, vi } from 'vitest'
import { memoize } from './memoize.js'

test('computes each key once, even if the answer is null', () => {
  const compute = vi.fn(() => null)
  expect(['a', 'a', 'b'].map(memoize(compute))).toEqual([null, null, null])
  expect(compute.mock.calls).toEqual([['a'], ['b']])
})

test('forgets old answers instead of growing', () => {
  const compute = vi.fn(Number)
  const remembered = memoize(compute, 2000)
  for (let at = 0; at < 10_000; at++) remembered(String(at))
  expect(remembered('0')).toBe(0)
  expect(compute).toHaveBeenCalledTimes(10_001)
})
