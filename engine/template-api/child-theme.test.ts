import { readFileSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { buildSite } from '../../test-support/site.js'

const IMPORTS = `import * as p from 'parboil'; const { html } = p;`
const part = (markup, before = '') =>
  `${IMPORTS}\nexport default (args) => { ${before}; return html\`${markup}\` }`
const content = {
  'content/soup.md': '# Soup\n\nHot.\n\n## Ingredients\n\n- 1 egg',
  'content/stew.md': '# Stew\n\n## Ingredients\n\n- 1 egg',
}
const visible = (html) => html.replace(/<!--.*?-->/g, '')

describe('a child theme', () => {
  let site, soup, stew
  beforeAll(async () => {
    site = await buildSite({
      ...content,
      'content/site.yml': 'url: https://example.com/food/',
      'content/pages/links.md': '[a](/soup/) [b](/food/stew/) [c](//example.org/) [d](/d.png)',
      'static/d.png': '',
      'theme/functions.ts': `${IMPORTS}
        p.enqueueScript('app', 'js/app.ts', ['lib'], { inFooter: true })
        p.registerScript('lib', 'js/lib.js')
        p.enqueueStyle('child', 'child.css', ['theme'])
        p.vueGlobals('site.name', 'Mine')
        for (const hook of ['header', 'main', 'footer']) p.addAction(hook, () => html\`<i>in \${hook}</i>\`)
        p.addAction('head', () => html\`<meta name="robots" content="all">\`)
        p.addFilter('the_content', (body, post) => html\`\${body}<p>End of \${post.title}</p>\`)
        p.addFilter('body_class', (classes) => [...classes, 'mine'])`,
      'theme/js/app.ts': 'const n: number = document.title.length; console.log(n)',
      'theme/js/lib.js': 'var lib = 1',
      'theme/child.css': 'a { background: url(dot.svg), url(/d.png) }',
      'theme/dot.svg': '<svg/>',
      'theme/footer.ts': `import parent from 'parboil/theme/footer'
        ${part('${parent()}<b>{{ a }} {{ $store.n }} {{ $globals.site.name }}</b>', `p.vueData('a.id', p.isSingular() && p.getTheId()); p.vueStore('n', 1)`)}`,
      'theme/single-recipe-soup.ts': part(
        '${p.getHeader()}<main>${p.theContent()}</main>${p.getFooter()}',
        `p.vueData('a.b[c]', 1); p.vueData('a.list[]', 'x'); p.vueData('a.list[1].y', 2)
        p.addToHead(html\`<title>\${'A & B'}</title><meta name="robots" content="none">\`)
        p.addFilter('body_class', (classes) => [...classes, 'once'])`,
      ),
      'theme/template-parts/byline.ts': part('<i>My byline</i>'),
      'components/site-wrapper.ts': readFileSync('components/site-wrapper.ts', 'utf8'),
    })
    expect(site.stderr).toBe('')
    soup = visible(site.read('soup/index.html'))
    stew = visible(site.read('stew/index.html'))
  })

  test('overrides a nested part, and calls a part that it replaces', () => {
    expect(stew).toContain('My byline')
    expect(stew).toMatch(/<\/footer>.*<b>\{/s)
  })

  test('prints at each hook, and filters values', () => {
    expect(soup).toMatch(/site-wrapper"><i>in header<\/i>.*<main><i>in main.*End of Soup/s)
    expect(soup).toContain('<i>in footer</i></div>')
    expect(soup).toMatch(/<body class="[^"]* mine once">/)
  })

  test("a part's head tags replace the earlier ones", () => {
    expect(soup.match(/<title>.*|<meta name="robots".*/g)).toEqual([
      '<title>A &amp; B</title>',
      '<meta name="robots" content="none">',
    ])
  })

  test('data is merged by path and prerendered', () => {
    const [, json] = /<b>({.*}) 1 Mine<\/b>/s.exec(soup)
    expect(JSON.parse(json.replaceAll('&quot;', '"'))).toEqual({
      b: { c: 1 },
      list: ['x', { y: 2 }],
      id: 'soup',
    })
  })

  test('nothing leaks from one page to another', () => {
    expect(stew).not.toMatch(/&quot;list|"list"| once"|content="none"/)
  })

  test('enqueued files are hashed, in order, and under the prefix', () => {
    const urls = [...soup.matchAll(/(?:src|href)="\/food\/(assets\/[^"]*)"/g)].map(([, url]) => url)
    const named = urls.filter((url) => /\/(style|child|lib|app)-\w{10}\./.test(url))
    expect(named.map((url) => /(\w+)-\w+\.\w+$/.exec(url)[1])).toEqual([
      'style',
      'child',
      'lib',
      'app',
    ])
    expect(site.read(named[2])).toBe('var lib = 1')
    expect(site.read(named[3])).not.toContain(': number')
    const [, picture] = /url\("?\.\/(dot-\w+\.svg)"?\),url\(\/food\/d.png\)/.exec(
      site.read(named[1]),
    )
    expect(site.exists(`assets/parboil/${picture}`)).toBe(true)
  })

  test('links in a body get the prefix once', () => {
    const page = site.read('links/index.html')
    for (const url of ['/food/soup/', '/food/stew/', '//example.org/', '/food/d.png']) {
      expect(page).toContain(`="${url}"`)
    }
    expect(page).not.toMatch(/(href|src|action)="\/(?!food\/|\/)/)
  })

  test('a page loads only the components that it uses', () => {
    const scriptOf = (page) => site.read(/id="parboil-script" src="\/food\/([^"]+)/.exec(page)[1])
    expect(scriptOf(stew)).toContain('"star-rating"')
    expect(scriptOf(soup)).not.toContain('"star-rating"')
  })
})

test.each([
  [
    'a missing part',
    part("\n${p.getTemplatePart('nope', 'x')}"),
    /:3 .*create theme\/nope-x\.ts or/,
  ],
  [
    'an unknown component',
    part('\n<div is="no-such" inline-template></div>'),
    /:3 .*components\/no-such/,
  ],
  ['an unknown name', part('\n\n<p>{{ typo }}</p>'), /:4 .*"typo"/],
  ['unbalanced markup', part('\n<div>\n<p></div>'), /:4 .*must be closed/],
  ['endless inclusion', part('${p.getFooter()}'), /:2 .*for ever.*parboil\/theme\/footer/],
  ['a syntax error', 'export default (', /:1 /],
  ['a thrown error', part('', 'args.a.b'), /:2 .*undefined/],
  ['no default export', 'export const a = 1', /must export a function/],
  ['a failing expression', part('\n<p>{{ minimumRating.a.b }}</p>'), /:3 .*reading 'b'/],
  ['a missing file', part('', "p.enqueueStyle('a', 'nope.css')"), /:2 .*no file theme\/nope\.css/],
  ['a missing dependency', part('', "p.enqueueStyle('a', 'style.css', ['ghost'])"), /:2 .*"ghost"/],
  ['a path into a prototype', part('', "p.vueData('a[__proto__].b', 1)"), /:2 .*__proto__/],
])('%s names the file and the fix, once', async (_, footer, message) => {
  const { status, stderr } = await buildSite({ ...content, 'theme/footer.ts': footer })
  expect(status).toBe(1)
  expect(stderr).toMatch(/^theme\/footer\.ts/)
  expect(stderr).toMatch(message)
  expect(stderr).toContain('with 1 problem')
})
