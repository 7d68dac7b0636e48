import { describe, expect, test } from 'vitest'
import { decode } from '../../formats/decode.js'
import { readFact } from '../structure/fact-line.js'
import { readFields, readOwnTerms } from './fields.js'
import { readName } from '../file-name.js'
import { readFrontMatter } from './front-matter.js'
import { readRecipeFields } from './recipe-fields.js'
import { createReport } from '../../common/report.js'

function read(text, settings = {}) {
  const report = createReport('content/soup.md')
  const { yaml, ...body } = readFrontMatter(
    decode(Buffer.from(text), report) ?? '',
    report,
    settings,
  )
  const own = readOwnTerms(settings.taxonomies ?? [], yaml, report)
  const recipe = readRecipeFields(yaml, settings, report)
  return { ...body, ...readFields(yaml, report), ...recipe, own, problems: report.problems }
}
const front = (yaml) => `---\n${yaml}\n---\nText.\n`

describe('keys', () => {
  test.each([
    ['Title: Soup\nTAGS: a, b', { known: { title: 'Soup', tags: ['a', 'b'] } }],
    [
      'Prep Time: 1:30',
      { measures: { prepMinutes: 90 }, fields: { prepTime: '1:30', 'Prep Time': '1:30' } },
    ],
    ['Portionen: 4\nKochzeit: 1 Std.', { measures: { servings: 4, cookMinutes: 60 } }],
    ['标题：汤\n份量: 两人份', { known: { title: '汤' }, measures: { servings: 2 } }],
    ['published: false\ndraft: false', { known: { draft: true } }],
    ['published: 2024-03-01', { known: { draft: false, date: { date: '2024-03-01' } } }],
    ['pubDate: 25/03/2024', { known: { date: { date: '2024-03-25' } } }],
    ['date: 1er août 2024', { known: { date: { date: '2024-08-01' } } }],
    ['redirect_from: /a/\nmax_rating: 10', { known: { aliases: ['/a/'], maxRating: 10 } }],
    ['cover: { image: a.jpg }\nphoto: b.jpg', { known: { image: 'a.jpg' } }],
    ['image:\ncover: false\nphoto: b.jpg', { known: { image: 'b.jpg' } }],
    ['keywords: a\ntags: b', { known: { tags: ['b', 'a'] }, fields: { keywords: 'a' } }],
    ['recipe:\n  serves: 2', { measures: { servings: 2 } }],
    ['yield: 1 loaf\nserves: 8', { measures: { servings: 8, yield: '8 (1 loaf)' } }],
    [
      'prep: "-"\ncookTime: 0\nyield:',
      { measures: { prepMinutes: null, cookMinutes: 0 }, facts: [] },
    ],
    ['cookTime: overnight', { facts: [{ key: 'cook', text: 'overnight' }] }],
    ['time: { prep: 5, cook: { hours: 1 } }', { measures: { prepMinutes: 5, cookMinutes: 60 } }],
    [
      'sourceName: Nan\nsourceURL: https://a.test/',
      { facts: [{ text: 'Nan', url: 'https://a.test/' }] },
    ],
    [
      'kcal: 9\nnutrition: { Fat: 1 g, salt: 2 g }',
      {
        nutrition: { calories: '9', fatContent: '1 g' },
        extras: [{ lines: [{ markdown: 'salt: 2 g' }] }],
      },
    ],
    ['components:\n- Crust', { subRecipes: [{ title: 'Crust', line: 3 }] }],
    ['tags: #hot, #quick', { known: { tags: ['hot', 'quick'] } }],
    ['type: Recipes', { known: { type: 'recipe' } }],
    [
      'type: review\nlayout: a\ndata: b\nsauce: c\nseries: d\nweight: 1',
      { known: { type: 'review' } },
    ],
  ])('%j', (yaml, result) => {
    expect(read(front(yaml))).toMatchObject({ ...result, problems: [] })
  })

  test("a site's keys and taxonomies come first", () => {
    const settings = {
      keys: { porties: 'servings', type: 'category', cover: 'none' },
      taxonomies: ['course'],
    }
    const result = read(front('Porties: 3\ntype: Dessert\ncover: lid\nCourse: Last'), settings)
    expect(result).toMatchObject({
      measures: { servings: 3 },
      own: { course: ['Last'] },
      problems: [],
    })
    expect(result.known).toEqual({ category: ['Dessert'], draft: false })
  })
})

test.each([
  ['\n- 1/2\n- 1:30\n- no\n- 1.50', ['1/2', '1:30', 'no', '1.50']],
  ['\n- 1 #10 can\n- Tip: stir\n- Tip: a: b #2', ['1 #10 can', 'Tip: stir', 'Tip: a: b #2']],
  [
    '\n- **Hot:** oil\n- [Stock](a.md)\n- "00" flour\n- [[Dough]]',
    ['**Hot:** oil', '[Stock](a.md)', '"00" flour', '[[Dough]]'],
  ],
  ['\n- "a" # remark\n- >\n  b #1\n  - c: d #2\n- e\n  f', ['a', 'b #1 - c: d #2', 'e f']],
  ['\n- Tip: stir\n  well #2\n- b', ['Tip: stir well #2', 'b']],
  ['|\n  2 eggs\n  Icing:\n  sugar', ['2 eggs', '=Icing', 'sugar']],
  ['|\n  1. Stir\n     well.\n  2. Eat.', ['Stir\nwell.', 'Eat.']],
  ['\n  Dough: [flour]\n  Icing:\n  - sugar #2', ['=Dough', 'flour', '=Icing', 'sugar #2']],
  [
    '\n- Dough:\n  - flour\n- salt\n- Icing:\n- sugar',
    ['=Dough', 'flour', 'salt', '=Icing', 'sugar'],
  ],
  ['\n- name: Dough\n  items:\n  - flour #1', ['=Dough', 'flour #1']],
  ['\n- { name: flour, amount: 1/2, unit: cup, note: sifted }', ['1/2 cup flour, sifted']],
  ['\n- amount: 2\n  name: cans #10\n  brand: any', ['2 cans #10, brand: any']],
  ['\n  flour: 200 g\n  eggs: 2', ['flour: 200 g', 'eggs: 2']],
  ['\n- { "@type": HowToStep, text: Stir. }\n- step: 2\n  text: Eat.', ['Stir.', 'Eat.']],
])('the list %j', (list, expected) => {
  const { ingredients, problems } = read(front(`ingredients: ${list}`))
  const lines = ingredients.flatMap(({ name, lines }) => [
    ...(name ? [`=${name}`] : []),
    ...lines.map(({ markdown }) => markdown),
  ])
  expect({ lines, problems }).toEqual({ lines: expected, problems: [] })
})

test.each([
  '---\ntitle:\tSoup\ndate: 2024-03-01\nserves: 4\n...\nText.',
  '+++\ntitle = "Soup"\ndate = 2024-03-01T23:30:00-08:00\n[params]\nserves = 4\n+++\nText.',
  '---toml\ntitle = "Soup"\ndate = 2024-03-01\nserves = 4\n---\nText.',
  '{\n\t"title": "Soup",\n\t"date": "2024-03-01",\n\t"serves": 4\n}\nText.',
  '---\ntitle: Soup\ndate: 2024-03-01\nserves: 4\n...\t\nText.',
  '-----\ntitle: Soup\ndate: 2024-03-01\nserves: 4\n-----\nText.',
  ';;;\n"title": "Soup", "date": "2024-03-01", "serves": 4\n;;;\nText.',
])('the front matter of %j', (text) => {
  expect(read(text)).toMatchObject({
    known: { title: 'Soup', date: { date: '2024-03-01' } },
    measures: { servings: 4 },
    markdown: 'Text.',
    markdownLine: text.split('\n').length,
    problems: [],
  })
})

test.each([
  '---\n# Soup\n\n- leek\n\n---\nStir.',
  '---\nNote: hot.\n\nStir well.\n---\n',
  '---\nStir.',
])('%j starts with a rule', (text) =>
  expect(read(text)).toMatchObject({ markdown: text, problems: [] }),
)

const bomb = [...'bcdefghi'].map(
  (key, at) => `${key}: &${key} [${`*${'abcdefgh'[at]},`.repeat(9)}]`,
)
const stairs = Array.from({ length: 30 }, (_, at) => `${' '.repeat(at)}a:`)

test.each([
  ['warning', '"03/04/2025", which could be either', front('date: 03/04/2025')],
  ['warning', '"serivngs". Did you mean "servings"?', front('serivngs: 4')],
  ['warning', '"prep_time" is "10mni"', front('prep_time: 10mni')],
  ['warning', 'category: dessert', front('type: dessert')],
  ['warning', '"method" and "steps" mean the same', front('steps: a\nmethod: b')],
  ['error', 'title = "Soup"', '+++\ntitle = Soup\n+++\n'],
  ['warning', '"image" is a group', front('image: { wide: a.jpg }')],
  ['error', '2 MB', 'a'.repeat(2_000_001)],
  ['error', '100,000', front(`a: ${'b'.repeat(100_000)}`)],
  ['error', '20 deep', front(`a: ${'['.repeat(9000)}`)],
  ['error', '20 deep', front(stairs.join('\n'))],
  ['error', '100 times', front(`a: &a [x]\n${bomb.join('\n')}`)],
])('%s: %s', (level, words, text) => {
  expect(read(text).problems).toMatchObject([{ level, message: expect.stringContaining(words) }])
})

test.each([
  ['content/_posts/2020-03-01-soup.md', 'soup', '2020-03-01'],
  ['content/2020-03-01-soup/index.md', 'soup', '2020-03-01'],
  ['content/2020-13-45-soup.md', '2020-13-45-soup', undefined],
  ['content/soups/_index.md', 'soups', undefined],
  ['content/soup/README.md', 'soup', undefined],
  ['content/README.md', 'README', undefined],
])('the name of %s', (file, name, day) => {
  expect([readName(file).name, readName(file).date?.date]).toEqual([name, day])
})

test.each([
  ['⏲️ Prep time: 10 min', 'prep', '10 min'],
  ['🍳 "Cook" time: 5 min + chilling', 'cook', '5 min + chilling'],
  ['Bake: 20-25 minutes', 'cook', '20-25 minutes'],
  ['Time: 15 minutes', 'total', '15 minutes'],
  ['Ready in 1 hour', 'total', '1 hour'],
  ['Serves 4.', 'servings', '4'],
  ['Makes 2 jars. They keep well.', 'servings', '2 jars'],
  ['Serves four', 'servings', 'four'],
  ['🍽️ Servings:4-6', 'servings', '4-6'],
  ['Makes 16 buns', 'servings', '16 buns'],
  ['pour 8 personnes', 'servings', '8 personnes'],
  ['Für 4 Personen', 'servings', '4 Personen'],
  ['tags: a, b', 'tags', 'a, b'],
  ['预估卡路里：571 大卡', 'calories', '571 大卡'],
])('%s is a fact', (line, key, value) => {
  expect(readFact(line, { keys: {} })).toEqual({ key, value })
})

test.each([
  'Cook for 10 minutes',
  'Cook 10 minutes',
  'Serve with 2 eggs',
  'Cook: fry the onion for 5 minutes',
  'Bake: 20 minutes, then turn the tray',
  'Serving: ladle into 4 bowls',
  'Portion 2 tbsp onto the tray',
  'Makes a good lunch for 2',
  'Pour 2 cups of stock',
  'Prep 2 onions',
  'Cuisson 10 minutes puis égoutter',
  'Parts 2 and 3 can wait',
])('%s is no fact', (line) => {
  expect(readFact(line, { keys: {} })).toBeNull()
})

describe('what a word processor does', () => {
  test.each([
    ['—', '—'],
    ['—-', '–'],
    ['---', '—'],
  ])('front matter between %s and %s is read', (open, close) => {
    expect(read(`${open}\ntitle: Soup\n${close}\nText.\n—\n`)).toMatchObject({
      known: { title: 'Soup' },
      markdown: 'Text.\n—\n',
      markdownLine: 4,
      problems: [],
    })
  })

  test.each(['—\nA poem\n—\n', '—\nnote: no end\n'])('%j stays text', (text) => {
    expect(read(text).markdown).toBe(text)
  })

  test('rich text is told how to be mended', () => {
    expect(read('{\\rtf1\\ansi Soup}').problems).toMatchObject([
      { level: 'error', message: expect.stringContaining('rich text') },
    ])
  })
})

describe('what YAML refuses, though its meaning is plain', () => {
  test.each([
    ['title: Soup: the quick one', 'Soup: the quick one'],
    ['title: Soup: no. #1 # rename this', 'Soup: no. #1'],
    ['title: Soup:', 'Soup:'],
    ['title: Soup: the\n  quick one', 'Soup: the quick one'],
    ['title: "Soup\n"', 'Soup'],
    ["title: 'Pea\n\nsoup' # a remark", 'Pea soup'],
    ['title: “Soup: quick”', 'Soup: quick'],
    ["title: 'Nan's soup'", "Nan's soup"],
    ['title: "The "best" soup"', 'The "best" soup'],
    ['title: "Best" soup for "two"', '"Best" soup for "two"'],
    ['title: "1\\2 a soup"', '1\\2 a soup'],
    ['title: *Best* soup', '*Best* soup'],
    ['title: [Vegan] soup', '[Vegan] soup'],
    ['title: {Vegan} soup', '{Vegan} soup'],
    ['title: @home', '@home'],
    ['title:Soup', 'Soup'],
    ['title: Soup\ntags: [\n"a",\n"b"\n]', 'Soup'],
    ['title: Soup\ntags:\n\t- a\n\t- b', 'Soup'],
    ['title: Soup #for now\ncook_time: #minutes\nprep: 5 #10 at most', 'Soup'],
  ])('%j', (yaml, title) => {
    const text = front(
      `notes: |\n\ta: b: c\n${yaml}\ndraft: true`.replace('\t', yaml.includes('\t') ? '\t' : '  '),
    )
    expect(read(text)).toMatchObject({
      known: { title, draft: true },
      fields: { notes: 'a: b: c\n' },
      problems: [],
    })
  })

  test.each(['[#hot, #quick]', '"hot", "quick"'])('%s is a list', (list) => {
    expect(read(front(`tags: ${list}`))).toMatchObject({
      known: { tags: ['hot', 'quick'] },
      problems: [],
    })
  })

  test.each([
    ['title: Soup\n draft: true', 3, 'Remove the space'],
    ['draft: true\ndate: {{date}}', 3, 'Fill it in'],
    ['draft: true\ncreated: <% tp.date.now("YYYY: MM") %>', 3, 'Fill it in'],
  ])('%j is read, with a warning', (yaml, line, words) => {
    expect(read(front(yaml))).toMatchObject({
      known: { draft: true },
      problems: [{ level: 'warning', line, message: expect.stringContaining(words) }],
    })
  })

  test.each([
    'title: "Soup\ndraft: true\nnote: 9"',
    'title: A: b\ndraft true',
    'tags:\n  - a\n\t- b',
  ])('%j is not guessed at', (yaml) =>
    expect(read(front(yaml)).problems).toContainEqual(expect.objectContaining({ level: 'error' })),
  )
})

test('a value that YAML takes for a tag is not lost in silence', () => {
  expect(read(front('title: !Hola soup')).problems).toMatchObject([
    { level: 'warning', line: 2, message: expect.stringContaining('title: "!Hola soup"') },
  ])
  expect(read(front('title: !!str 12')).problems).toEqual([])
})
