import { expect, test } from 'vitest'
import { publicText } from './public-text.js'

test.each([
  ['Write to ana.b+food@mail.example.co.uk.', 'Write to [hidden].'],
  ["<o'neil@example.com>", '<[hidden]>'],
  ['zoë@bücher.example, иван@пример.рф', '[hidden], [hidden]'],
  ['很好吃ana@example.com谢谢', '很好吃[hidden]谢谢'],
  ['ana\u0007@example.com', '[hidden]'],
  ['From 203.0.113.9:8080.', 'From [hidden]:8080.'],
  ['At 2001:db8::1: hello', 'At [hidden]: hello'],
  ['IP:2001:db8:0:0:0:0:2:1', 'IP:[hidden]'],
  ['one\r\ntwo\u001b\u202e', 'one\ntwo'],
])('%j is published as %j', (typed, shown) => {
  expect(publicText(typed)).toBe(shown)
})

test.each([
  'Bake 20 min @180.5 C, thanks @ana',
  'A 1:2:3 dough, done at 12:30:45 on 1.3.2026',
  'Note:: add 1.000.000 things 👩‍🍳',
])('%j is left alone', (text) => {
  expect(publicText(text)).toBe(text)
})
