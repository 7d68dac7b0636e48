import { expect, test } from 'vitest'
import { loadSettings } from '../../../settings/settings.js'
import { withDraft } from './publish.js'

const { settings } = loadSettings('no-site')
const BODY = '## Ingredients\n\n- 1 egg\n\n## Steps\n\n1. Cook.\n\ndraft: true\n'
const change = (head, isDraft, file = 'content/soup.md') =>
  withDraft(file, head + BODY, isDraft, settings)

test.each([
  ['', '---\ndraft: true\n---\n'],
  ['---\ntitle: Soup # c\n---\n', '---\ndraft: true\ntitle: Soup # c\n---\n'],
  ['---\nDraft: no # c\n---\n', '---\nDraft: true # c\n---\n'],
  ['+++\ntitle = "Soup"\n+++\n', '+++\ndraft = true\ntitle = "Soup"\n+++\n'],
  ['{\n  "title": "Soup"\n}\n', '{\n"draft": true,\n  "title": "Soup"\n}\n'],
])('%j becomes a draft, and is published again', (before, after) => {
  expect(change(before, true)).toBe(after + BODY)
  expect(change(after, false)).toBe(after.replace('true', 'false') + BODY)
})

test.each([
  ['published: false', 'published: true'],
  ['status: "draft"', 'status: "published"'],
  ['draft: yes\nprivate: true\nfeatured: true', 'draft: false\nprivate: false\nfeatured: true'],
])("publishing lifts another tool's mark: %j", (before, after) => {
  expect(change(`---\n${before}\n---\n`, false)).toBe(`---\n${after}\n---\n${BODY}`)
})

test('what a switch cannot publish is explained', () => {
  expect(() => change('', false, 'content/_drafts/soup.md')).toThrow('since it is in _drafts/')
  expect(() => change('---\npassword: egg\n---\n', false)).toThrow('marked with "password"')
})

test('a recipe that names others, and so knows their lines, can be unpublished', () => {
  const text = '---\ntitle: Pie\ncomponents:\n  - Crust\n  - Filling\n---\n'
  expect(withDraft('content/pie.md', text, true, settings)).toBe(
    text.replace('\n', '\ndraft: true\n'),
  )
})
