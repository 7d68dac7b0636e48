import { expect, test } from 'vitest'
import { unserialize } from './unserialize.js'

const pair = (length, text) => `a:2:{i:0;s:${length}:"${text}";i:1;s:4:"next";}`

test.each(['½ crème', 'a\nb', 'say "hi"; then go', 'x";', '', 'a";} b'])(
  'reads %j with any length',
  (text) => {
    for (let length = 0; length < 60; length++) {
      expect([...unserialize(pair(length, text)).values()]).toEqual([text, 'next'])
    }
  },
)

test('trusts a right length over text that looks like the format', () => {
  expect(unserialize(pair(8, 'a";i:1;b')).get('0')).toBe('a";i:1;b')
})

test('objects and their keys are only data', () => {
  const value = unserialize('O:4:"Date":1:{s:9:"__proto__";a:1:{s:1:"x";b:1;}}')
  expect(value).toEqual(new Map([['__proto__', new Map([['x', '1']])]]))
})

test.each([
  '',
  'a:1:{i:0;',
  'a:1:{i:0;s:3:"ab',
  `${'a:1:{i:0;'.repeat(9999)}N;${'}'.repeat(9999)}`,
])('gives up on what is cut off or too deep (%#)', (text) =>
  expect(unserialize(text)).toBeUndefined(),
)
