import sharp from 'sharp'
import { beforeAll, describe, expect, it } from 'vitest'
import { buildSite, parboil, writeFiles } from '../../../test-support/site.js'

const FUNCTIONS = `import { addFilter, addShortcode, getTheTitle, html, raw } from 'parboil'
addShortcode('mark', (attributes, content) => html\`<mark title="\${attributes.title}">\${content}</mark>\`)
addShortcode('box', (_, content) => html\`<aside>\${content}</aside>\`)
addShortcode('title', () => getTheTitle())
addShortcode('live', ({ 0: text }) => html\`<b v-if="true">\${text}</b>\`)
addShortcode('own', () => html\`<own-markup />\`)
addShortcode('form', null)
addFilter('the_content', (content, { slug }) => (slug === 'text' ? raw(String(content)) : content))`

const photo = (background) =>
  sharp({ create: { width: 900, height: 600, channels: 3, background } })
    .jpeg()
    .toBuffer()

const recipe = (matter, more = '') =>
  `---\n${matter}\n---\n${more}\n\n## Ingredients\n\n- 1 egg\n\n## Steps\n\n1. Boil.\n`

describe('a site with shortcodes', () => {
  let site
  const body = (slug) =>
    /<div class="entry-content">([^]*)<\/article>/
      .exec(site.read(`${slug}/index.html`))[1]
      .replace(/<!--.*?-->|\n/g, '')

  beforeAll(async () => {
    site = await buildSite({
      'content/site.yml': 'url: https://example.com/food/',
      'theme/functions.ts': FUNCTIONS,
      'components/own-markup.js': `import { h } from 'vue'\nexport default { render: () => h('section', 'own') }`,
      'content/pages/text.md':
        'A *b [box]c[/box] d* e\n\n[mark title="{{ 1 + 1 }} &lt;i&gt;"]{{ 2 + 2 }} [Pesto](../pesto.md) [live a][/mark]\n\nf [own] g\n\n[form contact] [[mark]] [[box]]',
      'content/pages/box.md': 'Boxes',
      'content/pages/wrong.md':
        'Use [recipe follows]\n\n[recipes tag=nope]\n[gallery gone.jpg]\n[video soon]\n\n[/box]\n\n[gallery]\n\n[recipe pesto colour=red]',
      'content/pages/cards.md': '[recipes tag=green]\n\n[recipe soup]',
      'content/pages/trip/index.md': '[gallery]',
      'content/pages/trip/10.jpg': await photo('red'),
      'content/pages/trip/2.jpg': await photo('blue'),
      'content/pages/stray.jpg': await photo('green'),
      'content/pesto.md': `---\ntitle: Pesto\ntags: green\ningredients: [basil]\nsteps:\n  - Pound the [title].\n  - See [video nope].\n---\n`,
      'content/pasta.md': `---\ntitle: Pasta\ncomponents: [Pesto]\ndescription: Very [mark]good[/mark] [live x]\n---\n`,
      'content/soup.md': `---\ntitle: Soup\ndate: 2024-01-01\n---\nA [mark]warm[/mark] soup. [live x]\n\n## Ingredients\n\n- 1 [mark]leek[/mark] [live x]\n\n## Steps\n\n1. Boil for 5 minutes. [live x]\n`,
    })
    expect(site.status, site.stderr).toBe(0)
  })

  it('ends a paragraph around a block, even after a theme has made the body a string', () => {
    expect(body('text')).toContain('<p>A <em>b </em></p><aside>c</aside><p><em> d</em> e</p>')
  })

  it('uses no <p> around a component that may be a block', () => {
    expect(body('text')).toContain('<div role="paragraph">f <section>own</section> g</div>')
  })

  it('keeps attributes and content as data, with working links', () => {
    expect(body('text')).toContain(
      '<mark title="{{ 1 + 1 }} &lt;i&gt;">{{ 2 + 2 }} <a href="/food/pesto/">Pesto</a> <b>a</b></mark>',
    )
  })

  it('shows one that is switched off or escaped, unless a page has that name', () => {
    expect(body('text')).toContain('<p>[form contact] [mark] <a href="/food/box/">box</a></p>')
  })

  it("runs a sub-recipe's with that recipe as the current post", () => {
    expect(body('pasta')).toContain('Pound the Pesto.')
  })

  it('leaves only the content in excerpts, descriptions, feeds, the search index and JSON-LD', () => {
    const page = site.read('soup/index.html')
    expect(page).toContain('<meta name="description" content="A warm soup.">')
    expect(page).toContain('"recipeIngredient":["1 leek"]')
    expect(page).toContain('"text":"Boil for 5 minutes."')
    expect(site.read('pasta/index.html')).toContain('<p>Very <span>good</span> <span></span></p>')
    expect(site.read('feed/index.xml')).toContain('<description>A warm soup.</description>')
    expect(site.read('search-index.json')).toContain('"leek"')
    for (const slug of ['soup', 'pasta', 'text', 'cards']) {
      expect(site.read(`${slug}/index.html`)).not.toContain('parboil-shortcode')
    }
  })

  it("shows a folder's pictures in order, and none from a folder that posts share", () => {
    const pictures = body('trip').match(/<img src="\/food\/assets\/[^>]*srcset[^>]*>/g)
    expect(pictures).toHaveLength(2)
    expect(body('wrong')).not.toContain('class="gallery"')
  })

  it("warns at the author's line, and keeps the words", () => {
    const warnings = site.stderr.split('\n').filter((line) => line.includes('Warning'))
    expect(warnings.map((line) => line.split(/(?<=\]): /)[0]).sort()).toEqual([
      'content/pages/wrong.md:1  Warning: [recipe]',
      'content/pages/wrong.md:11  Warning: [recipe]',
      'content/pages/wrong.md:3  Warning: [recipes]',
      'content/pages/wrong.md:4  Warning: [gallery]',
      'content/pages/wrong.md:5  Warning: [video]',
      'content/pages/wrong.md:7  Warning: [box]',
      'content/pages/wrong.md:9  Warning: [gallery]',
      'content/pesto.md:7  Warning: [video]',
    ])
    expect(body('wrong')).toContain('<p>Use [recipe follows]</p>')
  })

  it('rebuilds a page when what its shortcodes show has changed', async () => {
    writeFiles(site.dir, {
      'content/peas.md': recipe('title: Peas\ntags: green'),
      'content/soup.md': recipe('title: Broth'),
      'content/pages/trip/3.jpg': await photo('white'),
    })
    const { stderr } = await parboil(['build', site.dir])
    expect(body('cards')).toMatch(/Peas[^]*Broth/)
    expect(body('trip').match(/<img/g)).toHaveLength(3)
    expect(stderr).toContain('content/pages/wrong.md:3')
  })

  it("stops at one that fails, and names the author's line and the theme's", async () => {
    writeFiles(site.dir, {
      'theme/functions.ts': `import { addShortcode, theContent } from 'parboil'
        addShortcode('bad', (attributes) => attributes.a.trim())
        addShortcode('self', () => theContent())
        addShortcode('empty', () => {})`,
      'content/pages/a.md': 'One\n\n[bad]',
      'content/pages/b.md': '[self]',
      'content/pages/c.md': '[empty]',
    })
    const { status, stderr } = await parboil(['build', site.dir])
    expect(status).toBe(1)
    expect(stderr).toContain(
      'content/pages/a.md:3  The shortcode [bad] failed, at theme/functions.ts:2:',
    )
    expect(stderr).toMatch(/content\/pages\/b.md:1 .* includes itself/)
    expect(stderr).toMatch(/content\/pages\/c.md:1 .* returned nothing/)
  })
})
