import { expect, test } from 'vitest'
import { COPIES, read, run, siteWithCopied } from './fixtures.js'

const CONTENT = {
  'index.html': ['Come in.', 'alt="Test Kitchen"', 'Quick ones', '--accent:#1d6b4f'],
  '2024/soup/index.html': [
    'A soup for a wet day.',
    'Slice the leeks.',
    'data-timer="1500"',
    '6 spoons',
    'What went wrong?',
    'Tell the cook',
    'action="/food/api/feedback"',
    '"recipeIngredient":["3 leeks","1 lb potatoes"]',
    '"ratingValue":5',
    '好吃 🍲 &lt;b&gt;twice&lt;/b&gt;',
  ],
  '2024/stew/index.html': ['"recipeIngredient":["2 carrots"]', '10 spoons'],
  'tag/quick/index.html': ['href="/food/2024/tart/"', '3 recipes', 'Export ratings'],
  'blog/page/2/index.html': ['href="/food/2023/news/"'],
  'contact/index.html': ['Write to me', 'Send it', 'value="Cake"'],
  'search-index.json': ['Stew', 'carrots'],
}

test.each(COPIES)('a site that copied %s builds', async (folders) => {
  const dir = siteWithCopied(folders)
  await run(['build', dir, '--strict'])
  for (const [file, texts] of Object.entries(CONTENT)) {
    const built = read(dir, '_site', file)
    const absent = texts.filter((text) => !built.includes(text))
    expect(absent, file).toEqual([])
  }
})
