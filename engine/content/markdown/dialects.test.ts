import { HtmlValidate } from 'html-validate'
import { describe, expect, test } from 'vitest'
import { readEntry } from '../read-entry.js'
import { sectionsHtml } from '../structure/sections/html.js'

const SETTINGS = { language: 'en', taxonomies: [], keys: {}, title: 'Pots', basePath: '/' }

function read(text, file = 'content/pages/a.md', settings = {}) {
  const { parsed, problems } = readEntry(file, Buffer.from(text), { ...SETTINGS, ...settings })
  const { sections } = parsed.body
  const listed = (kind) =>
    sections
      .filter((section) => section.kind === kind)
      .flatMap(({ blocks }) => blocks.flatMap(({ items = [] }) => items.map(({ text }) => text)))
  return {
    ...parsed.entry,
    html: sectionsHtml(sections).replace(/>\n+/g, '>').replace(/\n+</g, '<'),
    ingredients: listed('ingredients'),
    steps: listed('steps'),
    warnings: problems.map(({ line, message }) => `${line} ${message}`),
  }
}
const recipe = (text, settings) => read(text, 'content/a.md', settings)
const RECIPE = '## Ingredients\n\n- 2 eggs\n\n## Steps\n\n1. Whisk.\n\n'
const shows = (text, html, file) => expect(read(text, file)).toMatchObject({ html, warnings: [] })
const warning = (line, words) => expect.stringMatching(new RegExp(`^${line} .*${words}`))

const box = (kind, title, inside) =>
  `<div class="callout callout-${kind}" role="note">${title && `<p class="callout-title">${title}</p>`}${inside}</div>`
const folded = (kind, title, inside, open = '') =>
  `<details class="callout callout-${kind}"${open}><summary class="callout-title">${title}</summary>${inside}</details>`
const SALT = '<p>Salt.</p>'

test.each([
  '$$ for 2, $$ for 4',
  'Price: $$ (2 people) or $$$ (4)',
  'I love it ::',
  'Home :: Soups :: Leek',
  'Dilute 1::2',
  '1 cup==240 ml, 1 tbsp==15 ml',
  'So good [^_^]',
  'See ^this',
  '!!! Important\nKeep the door shut.',
  '::::::::::',
  '::: My best cake :::',
  'https://a.test/:egg:/b',
])('%j is ordinary text', (text) => shows(text, `<p>${text}</p>`))

test('an emoji that is not known stays, with a warning', () => {
  expect(read('A :jug_of_cream:')).toMatchObject({
    html: '<p>A :jug_of_cream:</p>',
    warnings: [warning(1, 'emoji')],
  })
})

describe('callouts', () => {
  test.each([
    ['> [!NOTE]\n> Salt.', box('note', 'Note', SALT)],
    ['> [!tip] A *good* one\n>\n> Salt.', box('tip', 'A <em>good</em> one', SALT)],
    ['>[!my-kind|wide]\nSalt.', box('my-kind', 'My kind', SALT)],
    ['> [!faq]- Why?\n> Salt.', folded('faq', 'Why?', SALT)],
    ['> [!faq]+ Why?\n> Salt.', folded('faq', 'Why?', SALT, ' open=""')],
    ['> [!note] A\n> > [!tip] B\n> > Salt.', box('note', 'A', box('tip', 'B', SALT))],
    [
      '!!! tip "Cold"\n    - a\n\nAfter',
      `${box('tip', 'Cold', '<ul><li>a</li></ul>')}<p>After</p>`,
    ],
    ['!!! note\n\n\tSalt.\n\n\tSalt.\nAfter', `${box('note', 'Note', SALT + SALT)}<p>After</p>`],
    ['!!! info inline end ""\n    Salt.', box('info', '', SALT)],
    ['!!! Tip Keep it cold\n  Salt.', box('tip', 'Keep it cold', SALT)],
    ['??? note "A"\n    !!! tip\n        Salt.', folded('note', 'A', box('tip', 'Tip', SALT))],
    ['=== "Oven"\n\n    Salt.', box('tab', 'Oven', SALT)],
    [':::tip\nSalt.\n:::', box('tip', 'Tip', SALT)],
    [
      ':::tip[Be **quick**]{icon="x"}\n\nSalt.\n\n:::',
      box('tip', 'Be <strong>quick</strong>', SALT),
    ],
    ['::: warning Hot pan\nSalt.\n:::', box('warning', 'Hot pan', SALT)],
    ['::: details More {open}\nSalt.\n:::', folded('details', 'More', SALT, ' open=""')],
    ['::: {.callout-tip title="A"}\nSalt.\n:::', box('tip', 'A', SALT)],
    ['::::note\n:::tip\nSalt.\n:::\n::::', box('note', 'Note', box('tip', 'Tip', SALT))],
    ['::: note Salt.:::', box('note', 'Note', SALT)],
    ['/// tip | A\nSalt.\n///', box('tip', 'A', SALT)],
    ['```ad-tip\ntitle: A\nSalt.\n```', box('tip', 'A', SALT)],
    ['{{< details summary="A" >}}\nSalt.\n{{< /details >}}', folded('details', 'A', SALT)],
    ['{{% notice tip "A" %}}\nSalt.\n{{% /notice %}}', box('tip', 'A', SALT)],
    ['{{< hint warning >}}Salt.{{< /hint >}}', box('warning', 'Warning', SALT)],
    ['!!! Do not open the oven', '<p>!!! Do not open the oven</p>'],
    ['> [!a](https://a.test)', '<blockquote><p><a href="https://a.test">!a</a></p></blockquote>'],
  ])('%j', (text, html) => shows(text, html))

  test('one that never ends gets a warning', () => {
    expect(read('A\n\n:::tip\nSalt.').warnings).toEqual([warning(3, 'never ends')])
  })

  test("its title is in the site's language, and not in the excerpt", () => {
    const { html, excerpt } = read('> [!TIP]\n> Salt.', undefined, { text: { Tip: 'Tipp' } })
    expect([html, excerpt]).toEqual([box('tip', 'Tipp', SALT), 'Salt.'])
  })

  test.each([
    '> [!tip] Preparation\n> 1. Chill the bowl.',
    '!!! note "Ingredients"\n    - 3 duck eggs',
    ':::note\n- 1 cup milk\n- 2 g salt\n:::',
  ])('%j is no part of the lists', (aside) => {
    for (const text of [
      RECIPE + aside,
      `${aside}\n\n${RECIPE}`,
      RECIPE.replace('## S', `${aside}\n\n## S`),
    ]) {
      expect(recipe(text)).toMatchObject({
        ingredients: ['2 eggs'],
        steps: ['Whisk.'],
        html: expect.stringContaining('callout'),
      })
    }
  })

  test.each([
    '> [!note] Ingredients\n> - 2 eggs\n\n> [!steps]\n> 1. Whisk.',
    '!!! abstract "Ingredients"\n    - 2 eggs\n\n???+ example "Method"\n    1. Whisk.',
    `:::recipe\n${RECIPE}:::`,
    '## Ingredients\n\n=== "Batter"\n    - 2 eggs\n\n!!! tip\n    - 1 more\n\n## Steps\n\n:::note\n1. Whisk.\n:::',
  ])('%j holds the recipe', (text) => {
    expect(recipe(text)).toMatchObject({ ingredients: ['2 eggs'], steps: ['Whisk.'] })
  })

  test('its facts are read', () => {
    const text = `> [!info] At a glance\n> Serves 4\n> Prep time: 5 min\n\n${RECIPE}`
    expect(recipe(text).recipe).toMatchObject({ servings: 4, prepMinutes: 5 })
  })
})

describe('footnotes', () => {
  const text =
    'Good.^[Very.]\n\n## Ingredients\n\n- 2 eggs[^a]\n\n## Steps\n\n1. Whisk.[^a]\n\n[^a]: Or [duck](duck.md).\n\n    - 3 of them'
  const idsOf = (html) => [...html.matchAll(/ id="(fn[^"]*)"/g)].map(([, id]) => id)

  test('link both ways, and are no part of the lists or the excerpt', () => {
    const result = recipe(text)
    expect(result).toMatchObject({
      ingredients: ['2 eggs'],
      steps: ['Whisk.'],
      excerpt: 'Good.',
      warnings: [],
      references: [{ target: 'duck.md', line: 11 }],
    })
    const targets = [...result.html.matchAll(/href="#([^"]*)"/g)].map(([, id]) => id)
    expect(new Set(targets)).toEqual(new Set(idsOf(result.html)))
    expect(idsOf(result.html)).toHaveLength(5)
  })

  test('have other ids in another post', () => {
    const ids = [...idsOf(recipe(text).html), ...idsOf(read(text).html)]
    expect(new Set(ids).size).toBe(10)
  })

  test.each([
    ['A\nb[^1]', 2, 'has no text'],
    ['A\n\n[^1]: B', 3, 'Nothing points'],
    ['A[^1]\n\n[^1]: B\n[^1]: C', 3, 'twice'],
  ])('%j gets a warning', (text, line, words) => {
    expect(read(text).warnings).toEqual([warning(line, words)])
  })
})

describe('maths', () => {
  test.each([
    [String.raw`$\approx15\,min$`, '≈15 min'],
    [String.raw`$\frac{1}{2}$ cup, $1\tfrac34$ and 1$\frac{5}{16}$`, '½ cup, 1¾ and 1 5/16'],
    [String.raw`180$^\circ$C or $350^{\circ}\text{F}$`, '180°C or 350°F'],
    [String.raw`$20 \times 30\,\mathrm{cm}^2$`, '20 × 30 cm²'],
    ['$$\n\\frac{a + b}{2} \\le 70\\%\n$$', '(a + b)/2 ≤ 70%'],
    ['```math\nm_{water} = 3\n```', 'm<sub>water</sub> = 3'],
    [String.raw`\(\pm 5\) and $x$ and $1/2$ and $ \pi $`, '± 5 and x and 1/2 and π'],
    [String.raw`$5 for $\frac12$ cup`, '$5 for ½ cup'],
  ])('%s', (text, shown) => shows(text, `<p>${shown}</p>`))

  test.each([
    '$5 to $10',
    '$5-$10',
    '5$/10$',
    '$$ to $$$',
    '$5 (US$)',
    'US$5, or A$ 7',
    '$2/lb or 4$',
    '$',
    '$$$',
  ])('%s is money', (text) => shows(text, `<p>${text}</p>`))

  test('what is not simple shows as typed, with a warning', () => {
    expect(read('A\n$\\int_0^1 x$')).toMatchObject({
      html: '<p>A\n$\\int_0^1 x$</p>',
      warnings: [warning(2, 'formula')],
    })
  })

  test('so it does in front matter', () => {
    expect(recipe('---\ningredients:\n- $\\oint$ eggs\n---').warnings).toEqual([
      warning(3, 'formula'),
    ])
  })

  test('a fraction is an amount', () => {
    expect(recipe('- $\\frac{1}{2}$ cup milk\n- $2$ eggs').ingredients).toEqual([
      '½ cup milk',
      '2 eggs',
    ])
  })
})

describe('Dataview', () => {
  test('a term that is written as a link has no brackets', () => {
    const { terms } = read('---\ncategories: ["[[Soups]]"]\nauthor: "[[people/nan|Nan]]"\n---')
    expect(terms).toMatchObject({ category: ['Soups'], author: ['Nan'] })
  })

  test('fields count as front matter, and the others are shown', () => {
    const fields =
      'Serves:: 4\n**Cuisine**:: [[Thai]]\ntags:: #hot #quick\nprep-time::5 min\ntype:: dessert\nWine:: dry\nempty::'
    expect(recipe(`${fields}\n\n${RECIPE}`)).toMatchObject({
      type: 'recipe',
      recipe: { servings: 4, prepMinutes: 5 },
      terms: { cuisine: ['Thai'], tag: ['hot', 'quick'] },
      fields: { Wine: 'dry' },
      html: expect.stringMatching(/^<p>type: dessert<br>Wine: dry<\/p><h2>/),
      warnings: [],
    })
  })

  test('front matter counts first, and a bad field stops nothing', () => {
    expect(recipe(`---\nservings: 2\n---\nservings:: 4\ndate:: soon\n\n${RECIPE}`)).toMatchObject({
      recipe: { servings: 2 },
      warnings: [warning(5, 'soon')],
    })
  })

  test.each(['draft:: true', 'publish:: false', 'A [private:: yes].'])(
    '%s holds a post back',
    (text) => {
      expect(read(text).draft).toBe(true)
    },
  )

  test('what is said of an ingredient is not said of the recipe', () => {
    const text =
      '- rating:: 4\n\n## Ingredients\n\n- 2 eggs [author:: Hen]\n  cuisine:: Farm\n  - time:: 5 min'
    expect(recipe(text)).toMatchObject({
      fields: { rating: '4' },
      terms: { author: [], cuisine: [] },
      recipe: { totalMinutes: null },
      html: expect.stringMatching(/^<h2>.*author: Hen.*cuisine: Farm.*time: 5 min/s),
    })
  })

  test('an empty field stays if it names a list, and a label is not said twice', () => {
    shows('Dough::\n- flour', '<p>Dough:</p><ul><li>flour</li></ul>')
    shows('Wine: [wine:: dry]\n[beer:: ]', '<p>Wine: dry</p>')
  })

  test('fields in ingredients leave their values', () => {
    const list =
      '- [amount:: 2] [ingredient:: eggs]\n- (qty:: 1 cup) milk [aisle:: 3]\n- ingredient:: 5 g salt'
    expect(recipe(list).ingredients).toEqual(['2 eggs', '1 cup milk aisle: 3', '5 g salt'])
  })

  test('queries are left out with a warning, but for those of its own keys', () => {
    const text =
      '---\nheat: mild\n---\nIt is `= this.heat`.\nOf `$= dv.pages().length`.\n\n```dataview\nlist %%\n```'
    expect(read(text)).toMatchObject({
      html: '<p>It is mild.\nOf .</p>',
      warnings: [warning(5, 'query'), warning(7, 'dataview')],
    })
  })
})

describe('Hugo and Jekyll', () => {
  const picture =
    '<figure><img src="/a.jpg" alt="Pot"><figcaption>A <em>pot</em></figcaption></figure>'
  test.each([
    ['{{< figure src="/a.jpg" alt="Pot" caption="A *pot*" >}}\n*B*', `${picture}<p><em>B</em></p>`],
    ['{{<figure\n  src=/a.jpg\n  alt=`Pot` caption="A *pot*" />}}', picture],
    ['{% include figure.html image_path="/a.jpg" alt="Pot" caption="A *pot*" %}', picture],
    [
      '{{< youtube id="a_1" start=30 >}}',
      expect.stringMatching(/^<iframe.*nocookie.com\/embed\/a_1\?start=30" title="YouTube"/),
    ],
    [
      '{% include video id="12" provider="vimeo" %}',
      expect.stringContaining('vimeo.com/video/12?'),
    ],
    ['{{< instagram Ab1 >}}', expect.stringContaining('href="https://www.instagram.com/p/Ab1"')],
    [
      '{{< highlight go "linenos=table" >}}\n# a {% b %}\n{{< / highlight >}}',
      '<pre><code class="language-go"># a {% b %}</code></pre>',
    ],
    [
      '{% highlight text %}\n- a\n{% endhighlight %}',
      '<pre><code class="language-text">- a</code></pre>',
    ],
    ['{% raw %}{% if a %} {{ page.a }}{% endraw %}', '<p>{% if a %} {{ page.a }}</p>'],
    ['{{</* figure a */>}} \\{% if %}', '<p>{{&lt; figure a &gt;}} {% if %}</p>'],
    [
      '---\nheat: 3\n---\n{{ page.heat }}, {{< param heat >}}, {{ site.title | escape }}',
      '<p>3, 3, Pots</p>',
    ],
    ['![A]({{ "a b.png" | absolute_url }})', '<p><img src="/a%20b.png" alt="A"></p>'],
    [
      '---\npic: a.png\n---\n![A]({{ site.baseurl }}/b/{{ page.pic }})',
      '<p><img src="/b/a.png" alt="A"></p>',
    ],
    ['{% assign pan = "wok" %}\nA {{ pan }}', '<p>A wok</p>'],
    ['[A](/a){:target="_blank"} b\n{: .note}', '<p><a href="/a">A</a> b</p>'],
    ['![A](/a.png){ width="300" }', '<p><img src="/a.png" alt="A"></p>'],
    [
      '# T\n\n* TOC\n{:toc}\n\n[TOC]\n\n### A {#a}\n\n==B== ^1f3a9c',
      '<h3 id="a">A</h3><p><mark>B</mark></p>',
    ],
    [
      ':egg: :material-clock: 2 in a:b:c, 1:100:2, :none:',
      '<p>🥚  2 in a:b:c, 1:100:2, :none:</p>',
    ],
    ['{{ well }} {{ 6*7 }} {a} 2 ^3', '<p>{{ well }} {{ 6*7 }} {a} 2 ^3</p>'],
    ['A {{< tip >}}b{{< /tip >}} {{< rawhtml >}}<i>c</i>{{< /rawhtml >}}', '<p>A b <i>c</i></p>'],
  ])('%j', (text, html) => shows(text, html))

  test.each([
    '{% include ad.html %}',
    '{{< qr text="a" />}}',
    '{{ site.data.pans | size }}',
    '<% tp.date.now() %>',
    '{{<card>}}',
    '{{< toc >}}',
    '{{ site.url }}',
    '{% endif %}',
  ])('%s stays as typed, with a warning on its line', (tag) => {
    expect(read(`{% raw %}\n{% endraw %}\n\nA\n${tag}`)).toMatchObject({
      html: `<p>A\n${tag.replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;')}</p>`,
      warnings: [warning(5, 'as typed')],
    })
  })

  test('an unknown pair stays whole, with one warning', () => {
    expect(read('{% if a %}Salt.{% else %}None.{% endif %}')).toMatchObject({
      html: '<p>{% if a %}Salt.{% else %}None.{% endif %}</p>',
      warnings: [warning(1, 'if a')],
    })
  })

  test('arguments stay text', () => {
    const { html } = read(
      '{{< figure src="a.jpg\\" onerror=\\"b" link="javascript:c" caption="<script>d</script>" >}}',
    )
    expect(html).not.toMatch(/ onerror="|javascript|<script/)
  })
})

describe('MDX', () => {
  const mdx = (text) => read(text, 'content/a.mdx')

  test('imports go, and components leave their text and a warning', () => {
    const text = `import Tip from './Tip'\nimport {\n  Card,\n} from "x";\n\n<Card wide onTap={() => a > b} list={[{ a: 1 }]}>\n    ## Ingredients\n\n    - 2 eggs <Timer\n      m={3} />\n</Card>\n\n## Steps\n\n1. Whisk.`
    expect(mdx(text)).toMatchObject({
      slug: 'a',
      ingredients: ['2 eggs'],
      steps: ['Whisk.'],
      html: expect.not.stringMatching(/import|Card|Timer/),
      warnings: [warning(6, '<Card>'), warning(9, '<Timer>')],
    })
  })

  test.each([
    [
      "import pic from './a.jpg'\n\n<Image src={pic} alt='Pot' />",
      '<figure><img src="./a.jpg" alt="Pot"></figure>',
    ],
    ['<div className="a" style={{ b: 1 }}>C</div>', '<div class="a" style="">C</div>'],
    ['---\nheat: 3\n---\n{frontmatter.heat}{" "}$\\frac{1}{2}$ {/* x */}', '<p>3 ½</p>'],
    ['A {\n  /* b */\n} c {\n  // d\n}', '<p>A  c</p>'],
    ['import duties, too', '<p>import duties, too</p>'],
  ])('%j', (text, html) => shows(text, html, 'content/pages/a.mdx'))

  test('a draft in an export is held back', () => {
    expect(mdx('export const meta = {\n  draft: true,\n}\n\nA').draft).toBe(true)
    expect(mdx('export const chart = { hidden: true }\n\nA').draft).toBe(false)
  })

  test('code is not run', () => {
    const { html, warnings } = read(
      'export const a = {\n  b: 1,\n\n}\n\nC {a.b}',
      'content/pages/a.mdx',
    )
    expect([html, warnings]).toEqual(['<p>C</p>', [warning(1, 'not run'), warning(6, 'not run')]])
  })
})

describe('unfilled templates', () => {
  test.each([
    ['## Notes\n\n## Nutrition\n\n- **Calories**:\n- **Protein**:', ''],
    ['## Wine pairing\n\n- [ ] \n\n### Photos\n<!-- add some -->', ''],
    ['## Notes\n\nPrep time:\nWine: dry\nSource:', 'Notes Wine: dry'],
    ['## Notes\n\n- Protein:\n- Iron: 2 mg\n-', 'Notes Iron: 2 mg'],
    ['## Enjoy!\n\n## Bon appétit', 'Enjoy! Bon appétit'],
    ['## Notes\n\nSource:\nA friend', 'Notes Source: A friend'],
    ['## Notes\n\nSource:\nhttps://a.test', 'Notes Source: https://a.test'],
    ['## Source\n## Aunt Rose', 'Source Aunt Rose'],
    ['## Tools\n### Wok\n### Lid\n## Notes', 'Tools Wok Lid'],
    ['## Nutrition\n***Serving Size:***\n- **Fat**:', ''],
    ['## Notes\n\n| Date | Verdict |\n|-|-|\n| | |', ''],
    ['## Notes\n\n![](https://a.test/a.jpg)', 'Notes'],
  ])('of %j, %j is left', (text, left) => {
    const words = recipe(RECIPE + text)
      .html.replace(/<[^>]*>/g, ' ')
      .replace(/\s+/g, ' ')
    expect(words.split('Whisk.')[1].trim()).toBe(left)
  })

  test('empty steps and their heading go', () => {
    expect(recipe('## Ingredients\n\n- 2 eggs\n- \n\n## Directions\n\n1. \n2.').html).toBe(
      '<h2>Ingredients</h2><ul><li>2 eggs</li></ul>',
    )
  })

  test.each([
    '## Ingredients\n## For the dough\n- 2 eggs',
    'Ingredients:\nDough:\n- 2 eggs',
    '- Dough:\n- eggs: 2',
  ])('%j keeps its names', (text) => {
    expect(recipe(text).html).toMatch(text.includes('Ingr') ? /Ingredients.*dough/is : /Dough/)
  })
})

const SAMPLES = [
  '> [!tip] @\n> @',
  '!!! tip "@"\n\n    @\n\n    - @',
  '=== "@"\n\n    @',
  ':::tip[@]\n@\n:::',
  '```ad-note\ntitle: @\n@\n```',
  'A[^1] ^[@]\n\n[^1]: @\n\n    @',
  'wine:: @\ncuisine:: @\n\n[a:: @] (b:: @)',
  '$\\frac12 @$',
  '{{< figure src="/a.jpg" alt="@" caption="@" >}}',
  '{{< details "@" >}}\n@\n{{< /details >}}',
  '{% raw %}@{% endraw %} ==@==',
  '<Note title="@">\n\n    @\n\n</Note>',
]

describe.each(SAMPLES)('%j', (sample) => {
  const file = `content/pages/a.${sample.startsWith('<') ? 'mdx' : 'md'}`

  test.each(['%% secret %%', '<!-- secret -->', '{# secret #}'])('keeps %s private', (remark) => {
    const result = read(sample.replaceAll('@', `a ${remark}`), file)
    expect(JSON.stringify({ ...result, warnings: [] })).not.toContain('secret')
  })

  test.each(['Text <!--\n@\n-->', '%%\n@\n%%'])('is private within %j', (remark) => {
    const result = read(
      remark.replace('@', () => sample.replaceAll('@', 'secret')),
      file,
    )
    expect(JSON.stringify(result)).not.toContain('secret')
  })

  test('stays as typed in code', () => {
    const textOf = (html) =>
      html
        .replace(/<[^>]*>/g, '')
        .replaceAll('&lt;', '<')
        .replaceAll('&gt;', '>')
        .replaceAll('&quot;', '"')
        .replace(/\s/g, '')
    const line = sample.split('\n')[0].replaceAll('`', '')
    const { html, warnings } = read(`~~~\n${sample}\n~~~\n\n\`${line}\``, file)
    expect([textOf(html), warnings]).toEqual([(sample + line).replace(/\s/g, ''), []])
  })

  test('gives valid HTML', async () => {
    const validator = new HtmlValidate({ extends: ['html-validate:standard'] })
    const { results } = await validator.validateString(read(sample.replaceAll('@', 'a'), file).html)
    expect(results.flatMap(({ messages }) => messages)).toEqual([])
  })
})
