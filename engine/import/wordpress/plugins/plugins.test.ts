import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { makeSite } from '../../../../test-support/site.js'
import { php, wxr } from '../../../../test-support/wxr.js'
import { readEntry } from '../../../content/read-entry.js'
import { scaleIngredient } from '../../../recipe/scaling/scale.js'
import { importExport } from '../import.js'

/** Imports items, and reads the first one's file back. */
async function run(items, channel = '', dir = makeSite()) {
  const xml = join(makeSite({ 'export.xml': wxr(items, { channel }) }), 'export.xml')
  const result = await importExport(xml, dir, { download: false, dryRun: false })
  const read = (file) => readFileSync(join(dir, file), 'utf8')
  const files = [...result.files.keys()].filter((file) => file.endsWith('.md'))
  const text = read(files[0])
  const settings = { language: 'en', taxonomies: [], keys: {} }
  const { entry, body } = readEntry(files[0], Buffer.from(text), settings).parsed
  const [ingredients, steps] = ['ingredients', 'steps'].map((wanted) =>
    body.sections
      .flatMap(({ kind, blocks }) => (kind === wanted ? blocks : []))
      .flatMap((it) =>
        it.type === 'heading' ? `# ${it.text}` : (it.items ?? []).map(({ text }) => text),
      ),
  )
  const looks = result.notes.lines().join('\n')
  return { ...entry.recipe, files, text, read, body, ingredients, steps, looks }
}

const block = (name, settings) =>
  `<!-- wp:${name} ${JSON.stringify(settings).replaceAll('<', '\\u003c').replaceAll('>', '\\u003e')} /-->`
const card = (type, id, more) => ({
  id,
  type,
  title: 'Post 1',
  path: `/?p=${id}`,
  content: '',
  ...more,
})
const picture = { id: 9, type: 'attachment', url: 'https://example.com/wp-content/uploads/pot.jpg' }
const GROUPED = ['2 leeks', '# Broth', '1 l stock', 'salt']

describe('Tasty Recipes', () => {
  const tasty = (meta) =>
    run([{ id: 1, content: '[tasty-recipe id="5"]' }, card('tasty_recipe', 5, { meta })])

  test.each([
    '<ul><li><span data-amount="2">2</span> leeks</li></ul><h4>Broth</h4><ul><li>1 l stock</li><li>salt</li></ul>',
    '2 leeks\r\n\r\nBroth:\r\n1 l stock\r\nsalt',
    '<p>2 leeks</p><p>&nbsp;</p><p><strong>Broth:<br></strong>1 l stock<br />\nsalt</p>',
    '<div><p>– 2 leeks</p><p><b>Broth</b></p><p>•1 l stock</p><p>* salt</p></div>',
    '<ul><li>2 leeks</li></ul>Broth<ul><li>1 l stock</li><li>salt</li></ul><p>Use good stock.</p>',
  ])('ingredients: %j', async (ingredients) => {
    expect((await tasty({ ingredients })).ingredients).toEqual(GROUPED)
  })

  test.each([
    '<ol><li>Fry.</li><li>Boil 1.5 l.</li></ol><p>Enjoy!</p>',
    '<p>1. Fry.</p><p><img src="/a.jpg"></p><p><strong>2.</strong>&nbsp;Boil 1.5 l.</p>',
    'Fry.\nBoil 1.5 l.',
    '<ol><li>1. Fry.</li><li>2. Boil 1.5 l.</li></ol>',
  ])('steps: %j', async (instructions) => {
    expect((await tasty({ ingredients: '1 egg', instructions })).steps).toEqual([
      'Fry.',
      'Boil 1.5 l.',
    ])
  })

  test('bare lines beside a list are not lost to it', async () => {
    const made = await tasty({
      ingredients: '<p>Salt</p><p>Pepper</p><ul><li>1 lime</li></ul>',
      instructions: '1. Mix\nfor long.\n2. Bake.',
      _thumbnail_id: 44,
    })
    expect(made).toMatchObject({
      ingredients: ['Salt', 'Pepper', '1 lime'],
      steps: ['Mix for long.', 'Bake.'],
    })
    expect(made.looks).toContain('Picture or video 44')
  })

  test('facts, and votes that the export lacks', async () => {
    const made = await tasty({
      ingredients: '1 egg',
      yield: '6 bowls',
      prep_time: '10 minutes',
      cook_time: '1 hour',
      additional_time_label: 'Chill Time',
      additional_time_value: '20 minutes',
      cuisine: 'Welsh',
      keywords: 'green, mac &amp; cheese',
      saturated_fat: '2',
      total_reviews: '7',
      video_url: 'https://youtu.be/abc',
    })
    expect(made).toMatchObject({
      files: ['content/recipes/post-1.md'],
      servings: 6,
      totalMinutes: 90,
    })
    expect(made.text).toMatch(
      /cuisine: Welsh\ntags: \[green, mac & cheese\][^]*saturated fat: 2 g[^]*embed\/abc/,
    )
    expect(made.looks).toContain('WordPress counted 7 votes')
  })

  test('a recipe that no public post shows stays a draft', async () => {
    const meta = { ingredients: '1 egg' }
    const { files, read } = await run([
      { id: 1, password: 'x', content: block('wp-tasty/tasty-recipe', { id: 5 }) },
      card('tasty_recipe', 5, { meta }),
      card('tasty_recipe', 6, { meta, path: '/tasty/six/' }),
    ])
    const draft = expect.stringMatching(
      /draft: true\n(aliases.*\n)?---\n\n## Ingredients\n\n- 1 egg/,
    )
    expect(files.map(read)).toEqual([draft, draft])
  })
})

describe('WPZOOM', () => {
  const settings = {
    recipeTitle: 'Post 1',
    settings: [{ displayCalories: false }],
    details: [
      { value: ['4'], jsonValue: '4', unit: 'servings' },
      { value: '90', unit: 'minutes' },
      { value: '2', unit: 'hours' },
      { value: '300', unit: 'kcal' },
      { label: 'Oven', value: '180', unit: '°C' },
    ],
    ingredients: [
      {
        name: [
          '2 ',
          {
            type: 'a',
            props: { href: 'https://shop.example/', rel: 'sponsored', children: ['leeks'] },
          },
        ],
      },
      { name: 'Broth', isGroup: true },
      { name: '1 l u003cemu003estocku003c/emu003e' },
      { name: [], jsonName: 'salt' },
      { name: [] },
    ],
    steps: [{ text: ['Fry.', { type: 'img', props: { src: '/a.jpg', alt: '', children: [] } }] }],
    notes: '<li>It keeps.</li><li></li>',
  }
  const inline = block('wpzoom-recipe-card/block-recipe-card', settings)

  test.each([
    [inline, 1],
    ['[wpzoom_rcb_post id="5"]', 0],
    [block('wpzoom-recipe-card/recipe-block-from-posts', { postId: '5' }), 1],
  ])('a card appears once (%#)', async (content, parent) => {
    const made = await run([
      { id: 1, content: block('wpzoom-recipe-card/block-jump-to-recipe', {}) + content },
      card('wpzoom_rcb', 5, { content: inline, meta: { _wpzoom_rcb_parent_post_id: parent } }),
    ])
    expect(made).toMatchObject({
      files: ['content/recipes/post-1.md'],
      ingredients: GROUPED,
      steps: ['Fry.'],
      servings: 4,
      totalMinutes: 210,
    })
    expect(made.text).toMatch(/Oven: 180 °C[^]*rel="sponsored">leeks[^]*a\.jpg[^]*- It keeps/)
    expect(made.text).not.toMatch(/300|[{}]|WordPress/)
  })

  test('the blocks for single parts make a recipe', async () => {
    const content = [
      block('wpzoom-recipe-card/block-details', { details: [{ label: 'Servings', value: '4' }] }),
      block('wpzoom-recipe-card/block-ingredients', { items: settings.ingredients }),
      block('wpzoom-recipe-card/block-directions', { steps: settings.steps }),
      block('wpzoom-recipe-card/block-nutrition', { data: { 'total-fat': '3' } }),
    ].join('\n')
    const made = await run([{ id: 1, content }])
    expect(made).toMatchObject({ ingredients: GROUPED, steps: ['Fry.'], servings: 4 })
    expect(made.text).toContain('total fat: 3 g')
  })

  test('damaged settings are listed, and never shown', async () => {
    const { text, looks } = await run([{ id: 1, content: inline.replace('"steps"', 'steps') }])
    expect(text).not.toMatch(/[{}]/)
    expect(looks).toContain('block-recipe-card" could not be converted')
  })
})

describe('WP Delicious', () => {
  const stored = {
    noOfServings: 4,
    prepTime: 5,
    prepTimeUnit: 'min',
    restTime: 2,
    restTimeUnit: 'hour',
    vitaminA: 3,
    recipeIngredients: [
      { ingredients: [{ quantity: 2, ingredient: 'leeks' }] },
      {
        sectionTitle: 'Broth',
        ingredients: [{ quantity: 1, unit: 'l', ingredient: 'stock' }, { ingredient: 'salt' }],
      },
    ],
    recipeInstructions: [
      {
        instruction: [
          {
            instructionTitle: 'Start',
            instruction: '<p>Fry.</p>',
            instructionNotes: 'Gently.',
            image: 9,
          },
        ],
      },
    ],
  }
  const recipe = { id: 5, type: 'recipe', meta: { delicious_recipes_metadata: php(stored) } }
  const expected = { ingredients: GROUPED, steps: ['Start: Fry.'], servings: 4, totalMinutes: 125 }

  test('a recipe follows its story', async () => {
    const made = await run([recipe, picture])
    expect(made).toMatchObject(expected)
    expect(made.text).toMatch(/Some words[^]*pot\.jpg[^]*> Gently/)
    expect(made.looks).toContain('Vitamins and minerals were left out')
    expect(made.looks).not.toContain('custom field')
  })

  test.each(['[recipe_card id="5"]', block('delicious-recipes/recipe-card', { Recipe: 5 })])(
    'a post shows it, unless it is hidden: %s',
    async (content) => {
      expect(await run([{ id: 1, content }, recipe])).toMatchObject(expected)
      const hidden = await run([
        { id: 1, content },
        { ...recipe, status: 'private' },
      ])
      expect(hidden.text).not.toContain('leeks')
      expect(hidden.read(hidden.files[1])).toMatch(/draft: true[^]*leeks/)
    },
  )

  test.each([[[5, 10, 0, 15, 4, 300]], [[5, 10, 0, 15, 180, 4, 25, 300]]])(
    'a block has its own recipe, with the details %j',
    async (values) => {
      const details = values.map((value) => ({ value }))
      const content = block('delicious-recipes/dynamic-recipe-card', {
        details,
        ingredients: [{ name: '1 egg' }],
      })
      expect(await run([{ id: 1, content }])).toMatchObject({
        ingredients: ['1 egg'],
        servings: 4,
        totalMinutes: 15,
        body: { nutrition: { calories: '300 kcal' } },
      })
    },
  )
})

describe('Jetpack', () => {
  const shortcodes = `[recipe title="Soup" servings="4" time="1 hour" rating="★★★★" image="9" description="A <3 soup."]
Free words.
[recipe-ingredients]
- 2 leeks
[/recipe-ingredients]
[recipe-ingredients title="Broth"]
&#8211; 1 l stock
— salt
[/recipe-ingredients]
[recipe-directions title="false"]
# Fry.
# Boil.
[/recipe-directions]
[recipe-nutrition]
* Fat: 2 g
[/recipe-nutrition]
[/recipe]`
  const inParagraphs = shortcodes
    .split(/\n(?=\[)/)
    .map(
      (piece) =>
        `<!-- wp:paragraph -->\n<p>${piece.replaceAll('\n', '<br>').replace('<3', '&lt;3')}</p>\n<!-- /wp:paragraph -->`,
    )
    .join('\n\n')

  test.each([shortcodes, inParagraphs])('shortcodes (%#)', async (content) => {
    const made = await run([{ id: 1, content }, picture])
    expect(made).toMatchObject({
      ingredients: GROUPED,
      steps: ['Fry.', 'Boil.'],
      servings: 4,
      totalMinutes: 60,
      body: { authorRating: { rating: 4 } },
    })
    expect(made.text).toMatch(/image: .*pot\.jpg[^]*## Soup[^]*3 soup[^]*Free words[^]*- Fat: 2 g/)
  })

  test('a recipe that is typed within the shortcode is still one', async () => {
    const content = '[recipe servings="2"]<h3>Ingredients</h3><ul><li>1 egg</li></ul>[/recipe]'
    expect(await run([{ id: 1, content }])).toMatchObject({ ingredients: ['1 egg'], servings: 2 })
  })

  test('blocks', async () => {
    const part = (name, html, tag = 'div') =>
      `<!-- wp:jetpack/${name} -->\n<${tag} class="wp-block-jetpack-${name}">${html}</${tag}>\n<!-- /wp:jetpack/${name} -->\n`
    const core = (name, html) => `<!-- wp:${name} -->\n${html}\n<!-- /wp:${name} -->\n\n`
    const items = ['2 leeks', 'salt'].map((it) => part('recipe-ingredient-item', `<p>${it}</p>`))
    const steps = ['Fry.', 'Boil.'].map((it) =>
      part('recipe-step', core('paragraph', `<p>${it}</p>`), 'li'),
    )
    const content = part(
      'recipe',
      [
        part('recipe-hero', core('image', '<figure><img src="/hero.jpg"></figure>')),
        core('heading', '<h2>Post 1</h2>'),
        core('separator', '<hr>'),
        core('paragraph', '<p>Warm.</p>'),
        part(
          'recipe-details',
          `<p>Prep Time</p><p itemprop="prepTime">15m</p><p itemprop="cookTime">1h</p><p itemprop="recipeYield">4</p>${block('jetpack/button', {})}`,
        ),
        `<div><div>${core('heading', '<h3>Ingredients</h3>')}${part('recipe-ingredients-list', items.join(''))}</div>`,
        `<div>${core('heading', '<h3>Instructions</h3>')}${part('recipe-steps', steps.join(''), 'ol')}</div></div>`,
      ].join(''),
    )
    const made = await run([{ id: 1, content }])
    expect(made).toMatchObject({
      ingredients: ['2 leeks', 'salt'],
      steps: ['Fry.', 'Boil.'],
      servings: 4,
      totalMinutes: 75,
    })
    expect(made.text).toMatch(
      /image: .*hero\.jpg[^]*description: Warm\.\n(.+\n)*?---\n\n## Ingredients/,
    )
  })
})

describe('WP Recipe Maker', () => {
  const wprm = (ingredients, meta) =>
    card('wprm_recipe', 5, { meta: { wprm_ingredients: php([{ ingredients }]), ...meta } })
  const post = { id: 1, content: '[wprm-recipe id="5"]' }

  test.each([
    [block('wp-tasty/tasty-recipe', { id: 5, lastUpdated: 1 })],
    ['[tasty-recipe id="5"][nutrition-label]'],
    ["[seo_recipe id='5']"],
    ['[recipe id=5]'],
    ['[cooked-recipe id="7"]', { type: 'cp_recipe', content: '[wprm-recipe id="5"]' }],
    [
      '[ultimate-recipe id="7" template="default"]',
      { type: 'old', meta: { _wpurp_wprm_migrated: 5 } },
    ],
    ['[wpzoom_rcb_post id="7"]', { type: 'wpzoom_rcb', meta: { wprm_imported_to: 5 } }],
  ])('what a conversion leaves in a post shows the new recipe: %s', async (content, old) => {
    const others = old ? [card(old.type, 7, old)] : []
    const made = await run([
      { id: 1, content },
      wprm([{ amount: 1, name: 'egg' }], { ingredients: '9 old' }),
      ...others,
    ])
    expect(made.files).toEqual(['content/recipes/post-1.md'])
    expect(made.text).toMatch(/---\n\n## Ingredients\n\n- 1 egg\n$/)
  })

  test('an earlier draft of a recipe stays, and is listed, once a post has it', async () => {
    const [dir, recipe] = [makeSite(), wprm([{ amount: 1, name: 'egg' }])]
    const file = 'content/recipes/post-5.md'
    const before = (await run([{ id: 1 }, recipe], '', dir)).read(file)
    const { looks, read } = await run([post, recipe], '', dir)
    expect(read(file)).toBe(before)
    expect(looks).toContain(`Keep only one of the two.\n    ${file}`)
  })

  test('paid links stay marked', async () => {
    const link = (nofollow) => ({
      id: 3,
      name: nofollow,
      link: { url: 'https://shop.example/', nofollow },
    })
    const things = ['sponsored', 'nofollow', 'follow', 'default'].map(link)
    const meta = (key, value) =>
      `<wp:termmeta><wp:meta_key>wprmp_ingredient_${key}</wp:meta_key><wp:meta_value>${value}</wp:meta_value></wp:termmeta>`
    const term = `<wp:term><wp:term_id>3</wp:term_id>${meta('link', 'https://all.example/')}${meta('link_nofollow', 'sponsored')}</wp:term>`
    const linksOf = ({ body }) =>
      body.sections[0].blocks[0].items.map(({ html }) => /<a (.*?)>/.exec(html)[1])
    const own = await run([post, wprm(things, { wprm_ingredient_links_type: 'custom' })], term)
    expect(linksOf(own)).toEqual(
      [' rel="sponsored"', ' rel="nofollow"', '', ''].map(
        (rel) => `href="https://shop.example/"${rel}`,
      ),
    )
    expect(own.looks).toContain('took nofollow from a setting')
    const shared = await run([post, wprm(things, { wprm_ingredient_links_type: 'global' })], term)
    expect(linksOf(shared)).toEqual(Array(4).fill('href="https://all.example/" rel="sponsored"'))
  })

  test('converted amounts are kept, and scale', async () => {
    const things = [
      [2, 'cups', 'flour', 250, 'g'],
      [2, 'cans', 'beans', 800, 'g'],
      [2, '', 'onions', 300, 'g'],
      [1, 'tsp', 'salt', 1, 'tsp'],
    ].map(([amount, unit, name, other, otherUnit]) => ({
      amount,
      unit,
      name,
      converted: { 2: { amount: other, unit: otherUnit } },
    }))
    const { ingredients } = await run([post, wprm(things)])
    expect(ingredients.map((line) => scaleIngredient(line, { factor: 2 }))).toEqual([
      '4 cups (500 g) flour',
      '4 cans beans (1600 g in all)',
      '4 onions (600 g in all)',
      '2 tsp salt',
    ])
  })

  test('a card keeps its picture beside the featured image', async () => {
    const other = { ...picture, id: 8, url: picture.url.replace('pot', 'top') }
    const { text } = await run([
      { ...post, meta: { _thumbnail_id: 8 } },
      wprm([{ name: 'egg' }], { _thumbnail_id: 9 }),
      picture,
      other,
    ])
    expect(text).toMatch(/image: .*top\.jpg[^]*!\[\]\(.*pot\.jpg\)/)
  })
})

test.each([
  '[mv_create key="7" type="recipe" title="Apples"]',
  '<!-- wp:mv/recipe {"id":7,"title":"Apples"} --><div>[mv_create key="7" title="Apples"]</div><!-- /wp:mv/recipe -->',
])('Mediavine Create gets a notice: %s', async (content) => {
  const { text, looks } = await run([{ id: 1, content }, card('mv_create', 5)])
  expect(text).toMatch(/---\n\n\\\[Recipe card: Apples\\\]\n$/)
  expect(looks).toMatch(
    /^- The recipes.*only in the old site's database\. Before you close.*\n.*post-1\.md$/,
  )
})

test('comments keep the stars of any plugin, and the addresses of their links', async () => {
  const comments = [
    { id: 1, author: '', content: '', meta: { ERRating: 4 } },
    { id: 2, content: 'Good', meta: { 'wpzoom-rcb-comment-rating': 3 } },
    { id: 3, content: 'Fine', meta: { ERRating: 1, 'wprm-comment-rating': 2 } },
    {
      id: 4,
      content:
        'See <a href="https://a.example/x">mine</a>, <a href="https://b.example/">b.example</a>, <a href="javascript:x">this</a>.',
    },
  ]
  const reviews = (await run([{ id: 1, comments }])).read('content/reviews/post-1.yml')
  expect(reviews.match(/ rating: \d/g).sort()).toEqual([' rating: 2', ' rating: 3', ' rating: 4'])
  expect(reviews).toContain('See mine (https://a.example/x), https://b.example/, this.')
})

describe('a recipe typed into a post', () => {
  const lists = '<ul><li>1 egg</li></ul><h2>Method</h2>1. Whisk.\n2) Fry.'

  test.each([
    '<h2 id="here">Ingredients</h2>',
    '<h2><a name="here"></a><u>Ingredients</u></h2>',
    '<h2 id="here"><a href="https://example.org/a/very/long/address/that/goes/on/and/on/for/more/than/a/line">Ingredients</a></h2>',
    '<p id="here"><strong>Ingredients:</strong></p>',
    '<div id="here"><h3>Ingredients</h3></div>',
  ])('is one, and keeps its anchor: %s', async (heading) => {
    const made = await run([{ id: 1, content: `<a href="#here">Jump</a>${heading}${lists}` }])
    expect(made).toMatchObject({
      files: ['content/recipes/post-1.md'],
      ingredients: ['1 egg'],
      steps: ['Whisk.', 'Fry.'],
    })
    expect(JSON.stringify(made.body.sections)).toContain('id=\\"here\\"')
  })
})
