import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { setKey } from './set-key.js'

test.each([
  ['title: Old  # mine\nb: 1\n', 'title: New  # mine\nb: 1\n'],
  ['"title" : "Old # not a comment"\n', 'title: New\n'],
  ["title: Mum's 'best' # c\n", 'title: New # c\n'],
  ['title: >-\n  Two\n\n  lines\n\n# next\nb: 1\n', 'title: New\n\n# next\nb: 1\n'],
  ['title:\nb: 1', 'title: New\nb: 1'],
  ['menus:\n  title: Inner', 'menus:\n  title: Inner\ntitle: New\n'],
  ['#title: Example\nb: 1\n', '#title: Example\ntitle: New\nb: 1\n'],
  ['---\nb: 1\n---\n', '---\nb: 1\ntitle: New\n---\n'],
  ['', 'title: New\n'],
])('%j', (before, after) => expect(setKey(before, 'title', 'New')).toBe(after))

test.each(['Soup: quick', '#1d6b4f', '$& "a" \'b\'', '- x', '[a', '*a', '12', 'a\\b'])(
  '%s reads back, and can be replaced again',
  (value) => {
    const text = setKey('title: Old\nb: c\n', 'title', value)
    expect(parse(text, { schema: 'failsafe' })).toEqual({ title: value, b: 'c' })
    expect(setKey(text, 'title', 'Old')).toBe('title: Old\nb: c\n')
  },
)
