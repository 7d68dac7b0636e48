import MarkdownIt from 'markdown-it'
import { expect, test } from 'vitest'
import { fastTokens } from './fast-tokens.js'

test('gives the tokens that markdown-it itself gives', () => {
  const text = '# A *b*\n\n3. c [d](e)\n   - f  \n     g\n\n> h\n\n| i |\n| -: |\n| j |\n\n---\n'
  const fast = new MarkdownIt().use(fastTokens)
  expect(fast.parse(text, {})).toEqual(new MarkdownIt().parse(text, {}))
})
