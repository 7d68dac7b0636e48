import { afterEach, expect, test, vi } from 'vitest'
import { progress } from './progress.js'

afterEach(() => vi.useRealTimers())

test.each([
  ['a long run on a terminal', true, 1500, ['\r\x1b[KBaking 2/3', '\r\x1b[K']],
  ['a short run on a terminal', true, 200, []],
  ['a long run in a log', false, 1500, []],
])('%s', (_, isTTY, elapsed, expected) => {
  vi.useFakeTimers()
  const written = []
  const line = progress('Baking', 3, { isTTY, write: (text) => written.push(text) })
  line.tick()
  vi.advanceTimersByTime(elapsed)
  line.tick()
  line.end()
  expect(written).toEqual(expected)
})
