import { expect, test } from 'vitest'
import { modelOf } from '../../test-support/model.js'
import { getRecipe } from '../template-api/tags/content.js'
import { getRelatedPosts } from '../template-api/tags/related.js'

const dated = (day, more = '') => `date: 2024-01-${String(day).padStart(2, '0')}\n${more}`
const related = (model, path, limit) =>
  model.on(path, () => getRelatedPosts(limit)).map(({ slug }) => slug)

test('more shared terms come first, then rarer ones, then neighbours in time', () => {
  const model = modelOf({
    'both.md': dated(1, 'tags: [quick, leek]'),
    'rare.md': dated(2, 'tags: [leek]'),
    'far.md': dated(3),
    'common.md': dated(4, 'tags: [quick]'),
    'usual.md': dated(5, 'tags: [quick]'),
    'soup.md': dated(6, 'tags: [quick, leek]\nauthor: Ana'),
    'near.md': dated(7),
    'hers.md': dated(8, 'author: Ana'),
    'posts/news.md': dated(6, 'tags: [quick, leek]'),
  })
  expect(related(model, '/soup/', 6)).toEqual(['both', 'rare', 'usual', 'common', 'near', 'hers'])
  expect(related(model, '/soup/', 99)).toHaveLength(7)
  expect(related(model, '/news/')).toEqual([])
  expect(() => related(model, '/soup/', -1)).toThrow('a whole number')
})

test('only the neighbours in a long list are looked at, dated or not', () => {
  const files = Array.from({ length: 60 }, (_, n) => [`r${n + 10}.md`, 'category: Mains > Soup'])
  expect(related(modelOf(Object.fromEntries(files)), '/r40/')).toEqual(['r41', 'r39', 'r42', 'r38'])
})

test('a time is known without the body', () => {
  const { site, on } = modelOf({ 'soup.md': 'totalTime: 20 min' })
  site.body = () => expect.unreachable()
  expect(on('/soup/', () => getRecipe().totalMinutes)).toBe(20)
})
