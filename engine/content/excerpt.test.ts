import { expect, test } from 'vitest'
import { excerptOf } from './excerpt.js'
import { parseMarkdown } from '../formats/markdown/markdown.js'
import { sanitizeHtml } from '../formats/html/sanitize.js'

const words = (count) => Array.from({ length: count }, (_, n) => `n${n}`).join(' ')

test.each([
  ['nothing', '', undefined, ''],
  ['55 words', words(55), undefined, words(55)],
  ['56 words', words(56), undefined, `${words(55)} […]`],
  ['a manual one, never cut', 'Body.<!--more-->', words(60), words(60)],
  ['a manual one with tags', 'Body.', 'Very <b>hot</b>.', 'Very hot.'],
  ['more', 'Top.\n\n<!--more-->\n\nRest.', undefined, 'Top.'],
  ['more with a label', 'Top.<!--more Read on-->Rest.', undefined, 'Top.'],
  ['more, late', `${words(60)}<!--more-->Rest.`, undefined, `${words(55)} […]`],
  [
    'more as a block',
    '<p>Top.</p>\n\n<!-- wp:more -->\n<!--more-->\n<!-- /wp:more -->\n\nRest.',
    undefined,
    'Top.',
  ],
  ['nextpage', 'Top.<!--nextpage-->Rest.', undefined, 'Top.'],
  ['tags', '<h2>Hot</h2>\n<p>A <a href="/">pan</a>.</p>', undefined, 'Hot A pan.'],
  [
    'blocks that touch',
    '<p>Salt</p><ul><li>oil</li><li>rice</li></ul>',
    undefined,
    'Salt oil rice',
  ],
  ['a line break', 'Salt<br>oil', undefined, 'Salt oil'],
  ['a caption', '<figure><figcaption>Pan</figcaption></figure>\n\nFry.', undefined, 'Fry.'],
  ['short Chinese', '豆腐'.repeat(40), undefined, '豆腐'.repeat(40)],
  ['long Chinese', '豆腐'.repeat(80), undefined, `${'豆腐'.repeat(55)} […]`],
])('the excerpt of %s', (_, markdown, manual, expected) => {
  const tokens = parseMarkdown(markdown)
  sanitizeHtml(tokens, () => {})
  expect(excerptOf(manual, tokens)).toBe(expected)
})
