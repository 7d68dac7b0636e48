import { describe, expect, test } from 'vitest'
import { loadSite } from '../../../test-support/model.js'
import { makeSite } from '../../../test-support/site.js'
import { sectionsOf } from '../../site/recipe.js'
import { readEntry } from '../read-entry.js'
import { sectionsHtml } from '../structure/sections/html.js'

function read(text, file = 'content/Leek soup.cook') {
  const settings = { language: 'en', taxonomies: [], keys: {} }
  const { parsed, problems } = readEntry(file, Buffer.from(text), settings)
  const { entry, body } = parsed
  const blocks = (wanted) => body.sections.flatMap((it) => (it.kind === wanted ? it.blocks : []))
  const listed = (kind) =>
    blocks(kind).flatMap(({ type, text, items = [] }) =>
      type === 'heading'
        ? `#${text}`
        : items.map((it) => (it.html.includes('"fixed"') ? '=' : '') + it.text),
    )
  const said = problems.map(({ line, message }) => `${line} ${message}`)
  return { entry, body, said, ingredients: listed('ingredients'), steps: listed('steps') }
}

test.each([
  ['Slice @leeks{3} and @red onion{1}.', '3 leeks|1 red onion', 'Slice leeks and red onion.'],
  ['Add @salt, then @oat milk{ 1/2 % cup }.', 'salt|1/2 cup oat milk', 'Add salt, then oat milk.'],
  ['Add @salt and @bay leaf{}.', 'salt|bay leaf', 'Add salt and bay leaf.'],
  ['Add @half-and-half.', 'half-and-half', 'Add half-and-half.'],
  ['Add @leek{1}(washed (well)).', '1 leek, washed (well)', 'Add leek.'],
  ['Add @salt{to taste}, @dill{few%sprigs}.', 'salt, to taste|few sprigs dill', 'Add salt, dill.'],
  ['Add @salt{=1%tsp} and @7up{}.', '=1 tsp salt|=7up', '=Add salt and 7up.'],
  ['Add @eggs{2*%items} and @rice{50|90%g}.', '2 eggs|50 g rice', 'Add eggs and rice.'],
  ['Add @stock{1,1/2cups}.', '1 1/2cups stock', 'Add stock.'],
  ['Add @?dill, @-ice, @dry wine|wine{}.', 'dill (optional)|dry wine', 'Add dill, ice, wine.'],
  ['Roll @&(~1)dough{} in @flour.', 'flour', 'Roll dough in flour.'],
  ['Add @oil{1%tsp}. Drain the @oil.', '1 tsp oil', 'Add oil. Drain the oil.'],
  ['加入@盐{2%克}。', '2 克 盐', '加入盐。'],
  ['Use a #deep pan{} and a #lid.', '', 'Use a deep pan and a lid.'],
  ['Wait ~{1.5%hours}, ~leeks{3%m}, then ~rest.', '', 'Wait 1.5 hours, 3 min, then rest.'],
  ['Bake 10--15 min. -- or so', '', 'Bake 10--15 min.'],
  ['Add @salt{2%%} and @yeast{1%%}.', '2 % salt|1 % yeast', 'Add salt and yeast.'],
  ['# Dough\nAdd @rye.', '#Dough|rye', '#Dough|Add rye.'],
  ['Wait ~5 min @ no. #2, # 3.', '', 'Wait ~5 min @ no. #2, # 3.'],
  [String.raw`Ask \@sam, a@b.org, https://b.org/#c`, '', 'Ask @sam, a@b.org, https://b.org/#c'],
  ['Serves 4\n\nIngredients\n\nNote: stir', '', 'Serves 4|Ingredients|Note: stir'],
  ['Stir\nwell.\n  \n---\n\nServe.', '', 'Stir well.|Serve.'],
])('%j', (text, ingredients, steps) => {
  const found = read(text)
  expect([found.ingredients.join('|'), found.steps.join('|')]).toEqual([ingredients, steps])
})

test.each([
  ['@oil{1%tbsp} @Oil{2%tbsp}', ['3 tbsp oil']],
  ['@milk{1/2%cup} @&milk{1/4%cup}', ['¾ cup milk']],
  ['@milk{0,5%l} @milk{1%l}', ['1,5 l milk']],
  ['@milk{1/3%cup} @milk{1/4%cup}', ['1/3 cup milk', '1/4 cup milk']],
  ['@oil{1%tbsp} @oil{1%tsp} @oil{=1%tsp}', ['1 tbsp oil', '1 tsp oil', '=1 tsp oil']],
  ['@salt @salt', ['salt']],
])('%s adds up only what is alike', (text, lines) => {
  expect(read(text).ingredients).toEqual(lines)
})

test('a step shows the amounts that the list does not tell, each with whether it scales', () => {
  const { body } = read('Mix @oil{1%tsp}, @oil{=2%tsp}, @egg{1} and @-ice{3} in #tins{2}.')
  expect(
    sectionsHtml(body.sections).replace(/<span data-amount="(\w+)">(.*?)<\/span>/g, '$1 $2'),
  ).toContain('Mix oil (scale 1 tsp), oil (fixed 2 tsp), egg and ice (scale 3) in tins (fixed 2).')
})

test('sections group both lists, and notes are no steps', () => {
  const { entry, body, ingredients, steps } = read(
    '> From Wales.\n\n= Base\nFry @leeks{2}.\n> Gently,\n> please.\n\nStir.\n\n== Top ==\n\nAdd @dill.',
  )
  expect(entry).toMatchObject({ title: 'Leek soup', slug: 'leek-soup', excerpt: 'From Wales.' })
  expect(ingredients).toEqual(['#Base', '2 leeks', '#Top', 'dill'])
  expect(steps).toEqual(['#Base', 'Fry leeks.', 'Stir.', '#Top', 'Add dill.'])
  expect(sectionsHtml(body.sections)).toMatch(/<blockquote>\s*<p>Gently, please.[^]*<ol start="2">/)
})

test.each([
  '-- SECRET @gin\nFry @leeks{2} -- SECRET\n-- SECRET\nwell.',
  'Fry @leeks{2} [- SECRET\n\n@gin SECRET -] well.',
  '--- SECRET\n>> note: -- SECRET\nFry @leeks{2} well.\n\n> -- SECRET',
  'Fry @leeks{2} well. [- SECRET\n\nSECRET',
])('the comments in %j stay private', (text) => {
  for (const found of [read(text), read('```cook\n' + text + '\n```', 'content/a.md')]) {
    expect([found.ingredients, found.steps]).toEqual([['2 leeks'], ['Fry leeks well.']])
    expect(JSON.stringify(found)).not.toContain('SECRET')
  }
  expect(JSON.stringify(read('```cook\n' + text, 'content/pages/a.md'))).not.toContain('SECRET')
})

test.each([
  '---\ntitle: Cawl\nserves: 2|4\ncooking time :30 mins\ntags: [a, b]\ndraft: true\n---',
  '-- To do\n---\ntitle: Cawl\nserves: 2\ncook: 30\ntags: a, b\ndraft: true\n---',
  '>> title: Cawl\n>> servings: 2\n>> cook time: 30 min\n>> tags: [a, "b"]\n>> draft: true',
])('the metadata %j', (text) => {
  const source = `${text}\nFry @leeks{2}.`
  for (const { entry, said, steps } of [read(source), read('```cook\n' + source, 'content/a.md')]) {
    expect(entry).toMatchObject({ title: 'Cawl', draft: true, terms: { tag: ['a', 'b'] } })
    expect(entry.recipe).toMatchObject({ servings: 2, yield: '2', cookMinutes: 30 })
    expect([said, steps]).toEqual([[], ['Fry leeks.']])
  }
})

test('a script is text, and problems name their line in the file', () => {
  const block = '>> serivngs: 2\n\nAdd @<b>{} @a<script>{1}.\n\n<script>x</script>\n\n[- open'
  const { said, body } = read('---\ntitle: A\n---\n\n```cook\n' + block + '\n```', 'content/a.md')
  expect(said.map((it) => parseInt(it))).toEqual([6, 10, 12])
  expect(sectionsHtml(body.sections)).not.toContain('<script')
})

test('blocks stay in their place, under the headings above them', () => {
  const { body } = read(
    '# Pasta\n\nQuick.\n\n## Sauce\n\n```cook\nFry @leeks{2}.\n```\n\n## Method\n\n~~~cooklang\nBoil @penne.\n~~~\n\n## Notes\n\nIt keeps.',
    'content/a.md',
  )
  expect(body.sections.map(({ kind, heading }) => [kind, heading?.replace(/<.*>/, '')])).toEqual([
    ['prose', undefined],
    ['ingredients', 'Sauce'],
    ['steps', undefined],
    ['ingredients', undefined],
    ['steps', 'Method'],
    ['prose', 'Notes'],
  ])
})

describe('in a site', async () => {
  const steps = 'One @egg.\n\n= Next\n\nTwo.\n\nThree.'
  const pictures = ['Pie.jpg', 'Pie.2.png', 'Pie.2.2.jpg', 'Pie.4.jpg', 'Old.0.jpg', 'Old.1.jpg']
  const { site, problems } = await loadSite(
    makeSite({
      'content/recipes/Pie.cook': steps,
      'content/recipes/Old.cook': steps,
      'content/recipes/mains/Fish.cook': 'Add @./sauces/White sauce{1%cup}.\n\nAnd @../Gone{}.',
      'content/recipes/sauces/White sauce.cook': 'Heat @milk.',
      ...Object.fromEntries(pictures.map((name) => [`content/recipes/${name}`, ''])),
    }),
  )
  const htmlOf = (id) => sectionsHtml(sectionsOf(site, site.byId.get(id)))

  test('pictures are found by their names', () => {
    expect(site.byId.get('pie').thumbnail.source).toBe('content/recipes/Pie.jpg')
    expect(htmlOf('pie')).toMatch(/egg\.<\/li>[^]*Two\.<p><img [^>]*2\.png[^]*Three.*2\.2\.jpg/)
    expect(htmlOf('old')).toMatch(/egg\.<p><img [^>]*0\.jpg[^]*Two\.<p><img [^>]*1\.jpg/)
  })

  test('another recipe is a link', () => {
    expect(htmlOf('fish')).toContain('1 cup <a href="/white-sauce/">White sauce</a>')
  })

  test('a stray picture and a missing recipe get a warning', () => {
    expect(problems).toMatchObject([
      { file: 'content/recipes/Pie.cook', message: expect.stringContaining('Pie.4.jpg') },
      { file: 'content/recipes/mains/Fish.cook', line: 3 },
    ])
  })
})

test('a note shows its ingredients in words, and lists none', () => {
  const { body, ingredients } = read('Add @rice.\n\n> Or @wild rice{2%cups}, says @sam.')
  expect(ingredients).toEqual(['rice'])
  expect(sectionsHtml(body.sections).replace(/<[^>]*>/g, '')).toContain(
    'Or wild rice (2 cups), says @sam.',
  )
})

test.each(['%% secret %%', '{# secret #}', '<!--\n\n@secret{1}\n\n-->', '\n\n    %% secret %%'])(
  '%j is private here too',
  (remark) => {
    const result = read(`Add @rice. ${remark}\n\nAdd @salt.`)
    expect(result.ingredients).toEqual(['rice', 'salt'])
    expect(JSON.stringify(result)).not.toContain('secret')
  },
)
