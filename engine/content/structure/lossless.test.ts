import fc from 'fast-check'
import { parseFragment, serialize } from 'parse5'
import { expect, test } from 'vitest'
import { readEntry } from '../read-entry.js'
import { sectionsHtml } from './sections/html.js'

/** Each `@` becomes a word that occurs nowhere else. */
const PIECES = [
  ...['## Ingredients @', '### Steps', '## Notes', '## @', '#### @', '## Step 1 @', '## 计算'],
  ...['**Ingredients**', 'Method:', 'Equipment:', '**@**', '@:', 'Source: @', 'Note: @', '---'],
  ...['- 1 @\n- 2 g @', '- @\n- @', '- @:', '- [ ] @', '- @\n  - 1 @\n  - 2 @', '- @\n\n  @', '-'],
  ...['1. @ @.\n2. @.', '3. @\n   - @', '@ @.', '1 @\n2 @', '@  \n*@\n@*', 'Serves 4', '> @'],
  ...['- Prep time: 5 min', '@|@\n-|-\n1|@\n2|@', '![](a.jpg)', '```\n@\n```', '[@\n@](/a)'],
  ...['* Ingredients\n  * 1 @\n* @', 'Ingredients: 1 @, @', 'Method: @.', '    1 @', '> Serves 4'],
]
const RAW = [
  '<div>',
  '</div>',
  '<details>',
  '</details>',
  '<b>@',
  '@</b>',
  '- <i>1 @',
  '- @</i>',
  '<table><tr><td>@',
  '</li>',
  '<h2>Ingredients</h2>',
  '<ul><li>1 @</li><li><b>@</b></li></ul>',
  '<!-- a -->',
]

function documents(pieces) {
  const piece = fc.tuple(fc.constantFrom(...pieces), fc.constantFrom('\n', '\n\n'))
  const front = fc.constantFrom('', 'ingredients: [1 egg]\n', 'directions: [Fry]\n')
  return fc.tuple(front, fc.array(piece, { maxLength: 16, size: 'max' })).map(([yaml, chosen]) => {
    let count = 0
    const body = chosen
      .flat()
      .join('')
      .replaceAll(
        '@',
        () => `zq${(count++).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}`,
      )
    return `---\ntitle: Soup\n${yaml}---\n${body}`
  })
}

const sectionsOf = (text, file = 'content/soup.md') =>
  readEntry(file, Buffer.from(text), { language: 'en', taxonomies: [], keys: {} }).parsed.body
    .sections

const wordsOf = (sections) =>
  sectionsHtml(sections)
    .replace(/ id="[^"]*"/g, '')
    .match(/zq[a-z]+|Ingredients|Steps|Notes|Method|Serves|Prep|<img/g) ?? []

const OPTIONS = { seed: 4, numRuns: 500 }

test('a recipe shows the words that a page would, once and in order', { timeout: 60_000 }, () => {
  const property = fc.property(documents([...PIECES, ...RAW]), (text) => {
    expect(wordsOf(sectionsOf(text))).toEqual(wordsOf(sectionsOf(text, 'content/pages/soup.md')))
  })
  fc.assert(property, OPTIONS)
})

test('every heading, block and item is balanced', { timeout: 60_000 }, () => {
  const property = fc.property(documents([...PIECES, ...RAW, ...RAW]), (text) => {
    const pieces = sectionsOf(text).flatMap(({ heading, blocks }) => [
      heading ?? '',
      ...blocks.flatMap((block) => block.items ?? block).map(({ html }) => html),
    ])
    for (const html of pieces) {
      const page = `<ul><li><div>${html}</div><hr></li></ul>`
      expect(serialize(parseFragment(page))).toBe(page)
    }
  })
  fc.assert(property, OPTIONS)
})
