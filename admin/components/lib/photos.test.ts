import { expect, test } from 'vitest'
import { withPhoto } from './photos.js'

test.each([
  ['---\ntitle: A\n---\n\nText\n', 0, '---\ntitle: A\n---\n\nPHOTO\n\nText\n'],
  ['+++\ntitle = "A"\n+++\nText', 6, '+++\ntitle = "A"\n+++\n\nPHOTO\n\nText'],
  ['# A\n\nText\n', 0, '# A\n\nPHOTO\n\nText\n'],
  ['---\ndraft: true\n---\n# A\n', 0, '---\ndraft: true\n---\n# A\n\nPHOTO\n'],
  ['One\n\nTwo words\n\nThree\n', 7, 'One\n\nTwo words\n\nPHOTO\n\nThree\n'],
  ['', 0, 'PHOTO\n'],
])('%j with the cursor at %i', (text, cursor, after) => {
  expect(withPhoto(text, cursor, 'PHOTO')).toBe(after)
})
