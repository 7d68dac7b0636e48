import { describe, expect, test, vi } from 'vitest'
import { themeSite } from '../../../test-support/theme.js'

// Tests run Vue's development build, which has warnings of its own.
vi.spyOn(console, 'warn').mockImplementation(() => {})

const IMPORT = `import * as p from 'parboil'; import { html, raw } from 'parboil'\n`
/** A template whose markup is on line 2. */
const index = (markup, before = '') => ({
  'theme/index.js': `${IMPORT}export default () => { ${before}; return html\`${markup}\` }`,
})
const functions = (code) => ({ 'theme/functions.js': IMPORT + code })
/** A component whose options are on line 2, and a template that uses it on line 3. */
const box = (options, attributes = '', inner = '') => ({
  'components/my-box.js': `export default {\n${options} }`,
  ...index(`<p>Hi</p>\n<div is="my-box" inline-template ${attributes}><b>${inner}</b></div>`),
})
const LIST = "['a', 'b']"
const NUMBER = 'props: { n: Number }'
const NEEDED = 'props: { n: { type: Number, required: true } }'

const rows = (table) =>
  table.map(([files, ...rest]) => [
    Object.values(files).join(' ').replace(IMPORT, ''),
    files,
    ...rest,
  ])

/** Expects one problem for all the pages, at `place`, with these words. */
function expectOne(level) {
  return async (_, files, place, words) => {
    const { said } = await themeSite(files)
    expect(said).toEqual([expect.stringContaining(words)])
    expect(said[0].split('  ')[0]).toBe(place)
    expect(said[0].includes('  Warning: ')).toBe(level === 'warning')
  }
}

describe('what builds, and is wrong, gets one warning', () => {
  const INDEX = 'theme/index.js:2'
  const TAG = 'theme/index.js:3'
  const HOOK = 'theme/functions.js:2'
  test.each(
    rows([
      [
        { 'theme/index.js': `${IMPORT}export default () => { html\`<p>a</p>\` }` },
        'theme/index.js',
        'Write return',
      ],
      [
        { 'theme/index.js': `${IMPORT}export default () => { const a = html\`<p>a</p>\` }` },
        'theme/index.js',
        'Write return',
      ],
      [
        { 'theme/index.js': `${IMPORT}export default () => { if (p.is404()) return html\`a\` }` },
        'theme/index.js',
        'Write return',
      ],
      [
        {
          ...index('${p.getFooter()}'),
          'theme/footer.js': `${IMPORT}export default () => { html\`a\` }`,
        },
        'theme/footer.js',
        'Write return',
      ],
      [
        {
          ...index('${p.getFooter()}'),
          'theme/footer.js': 'export default () => ({ template: "a" })',
        },
        'theme/footer.js',
        'must return markup',
      ],

      [
        index(`<ul>\n\${${LIST}.map((it) => html\`<li>\${it}</li>\`).join('')}</ul>`),
        TAG,
        "Remove .join('')",
      ],
      [index('<p v-if="true">${\'By \' + html`<b>me</b>`}</p>'), INDEX, "Remove .join('') or +"],

      [index('<p>\n${p.isSingular() && p.getPost()}</p>'), TAG, 'such as .title'],
      [index("${p.getTerms('tag')}"), INDEX, 'such as .name'],
      [index('<a href="${p.getPosts()[0]}">a</a>'), INDEX, 'such as .url'],
      [index('<p class="${{ on: true }}">a</p>'), INDEX, ':class='],
      [index('${new Set([1])}'), INDEX, 'Make it a list'],

      [
        box(NUMBER, 'n="${3}"'),
        TAG,
        'takes a number, and is given text. Put a colon before its name: :n=',
      ],
      [box(NUMBER, 'n="3"'), TAG, 'Put a colon'],
      [box(NUMBER, 'v-if="false" n="3"'), TAG, 'Put a colon'],
      [box(NUMBER, `:n="\${'3'}"`), TAG, "Change the value, or the prop's type"],
      [box('props: { isOpen: Boolean }', 'is-open="false"'), TAG, 'takes true or false'],
      [box('props: { list: Array }', 'list="${[1]}"'), TAG, 'takes a list'],
      [box('props: { day: Date }', ':day="${new Date(0)}"'), TAG, 'only JSON'],
      [box('props: { n: { validator: (n) => n > 5 } }', ':n="3"'), TAG, 'validator'],
      [box(NEEDED), TAG, 'my-box needs the prop "n"'],
      [box(`mixins: [{ ${NEEDED} }]`), TAG, 'needs the prop "n"'],
      [box(NEEDED, ':n="${undefined}"'), TAG, 'null or undefined'],
      [{ ...box("props: ['value']", 'v-model="$store.a"') }, TAG, 'modelValue'],

      [index('<script>alert(1)</script>'), INDEX, 'enqueueScript'],
      [index("${raw('<div><script>alert(1)</script></div>')}"), INDEX, 'inline <script>'],
      [
        functions('p.addAction(\'wp_head\', () => html`<script type="module">a()</script>`)'),
        HOOK,
        'inline <script>',
      ],
      [functions('p.addToHead(html`<script>a()</script>`)'), HOOK, 'inline <script>'],
      [
        {
          'theme/index.js': `${IMPORT}const top = html\`<script>a()</script>\`; export default () => top`,
        },
        INDEX,
        'inline <script>',
      ],
      [index('<p>\n<button onclick="print()">a</button></p>'), TAG, '@click='],
      [index('<a href="javascript:history.back()">a</a>'), INDEX, 'javascript: address'],

      [box("props: ['n']", ':n.sync="$store.n"'), TAG, 'v-model:n='],

      [
        {
          'components/MyBox.vue':
            '<script setup>defineProps({ n: Number })</script><template><p>a</p></template>',
          ...index('<my-box n="3" />'),
        },
        INDEX,
        'Put a colon',
      ],
      [
        { 'content/site.yml': '', 'components/SiteWrapper.js': 'export default {}' },
        'components/SiteWrapper.js',
        'Rename this to site-wrapper.js',
      ],
      [index('<p hydrate="idle">a</p>'), INDEX, 'belongs on a component'],
      [box(NUMBER, 'hydrate="idle" n="3"'), TAG, 'Put a colon'],

      [functions("p.addAction('footer', () => '<p>a</p>')"), HOOK, 'only markup is printed'],
      [functions("p.addAction('enqueue_scripts', () => html`<p>a</p>`)"), HOOK, 'prints nothing'],
      [
        functions("p.addFilter('the_content', (content) => content + '<p>a</p>')"),
        HOOK,
        'must return markup',
      ],
      [
        functions("p.addFilter('the_title', (title) => `<b>${title}</b>`)"),
        HOOK,
        'text without tags',
      ],
      [functions("p.addFilter('template_hierarchy', () => 'index')"), HOOK, 'a list of names'],
      [
        functions("p.addFilter('document_title', (title) => html`${title}`)"),
        'theme/functions.js:2',
        'must return text',
      ],

      [
        {
          'content/site.yml': '',
          'components/recipe-ticks.js':
            'export default { props: { mine: { required: true } }, data: () => ({ save: 0 }) }',
        },
        'components/recipe-ticks.js',
        'needs the prop "mine"',
      ],
    ]),
  )('%s', expectOne('warning'))
})

describe('what cannot build gets one error', () => {
  const using = (name) => ({
    'theme/index.js': `import { html, ${name} } from 'parboil'\nexport default () => html\`<p>\n\${${name}()}</p>\``,
  })
  test.each(
    rows([
      [box('data: { n: 1 }'), 'components/my-box.js', 'data: () => ({'],
      [
        {
          'content/site.yml': '',
          'components/site-wrapper.js': 'export default {\ndata: { n: 1 } }',
        },
        'components/site-wrapper.js',
        'must be a function',
      ],
      [box('data: { n: 1 }', 'v-if="false"'), 'components/my-box.js', 'data: () => ({'],
      [box('data: () => ({ n: window.a })'), 'components/my-box.js:2', 'mounted()'],
      [box('', '', '{{ typo }}'), 'theme/index.js:3', 'define it in components/my-box.js'],
      [
        { 'components/my-box.js': "import Vue from 'vue'\nexport default Vue.extend({})" },
        'components/my-box.js:1',
        'Vue 3 has no',
      ],
      [index('${p.theLoop(p.getPosts(), () => 1)}'), 'theme/index.js:2', 'takes a function'],
      [index("${p.getPosts('tag=a')}"), 'theme/index.js:2', 'takes an object'],
      [index('${p.getThemeFileUri()}/a.png'), 'theme/index.js:2', 'ask for each'],
      [
        { 'theme/index.js': 'export default () => <p>a</p>' },
        'theme/index.js:1',
        'Markup goes in html',
      ],
      [
        {
          'content/site.yml': '',
          ...index("${p.theLoop(() => p.getTemplatePart('components/star-rating'))}"),
        },
        'theme/index.js',
        'Met in parboil/theme/components/star-rating.ts',
      ],
      [
        {
          'components/my-box.vue':
            '<template><p>a</p></template>\n<script>export default { data: {} }</script>',
          ...index('<my-box />'),
        },
        'components/my-box.vue',
        'must be a function',
      ],
      ...['<MyBox inline-template><p>a</p></MyBox>', '<p is="my-box" inline-template>a</p>'].map(
        (markup) => [
          { 'components/MyBox.js': 'export default {}', ...index(markup) },
          'components/MyBox.js',
          'Rename this to my-box.js',
        ],
      ),
      [using('the_content'), 'theme/index.js:3', 'Use theContent'],
      [using('theTitle'), 'theme/index.js:3', 'Use getTheTitle'],
      [using('the_permalink'), 'theme/index.js:3', 'Use getPermalink'],
      [using('wp_enqueue_style'), 'theme/index.js:3', 'Use enqueueStyle'],
      [using('wpHead'), 'theme/index.js:3', 'does this itself'],
      [using('bloginfo'), 'theme/index.js:3', 'Use getOption'],
      [using('nothingLikeIt'), 'theme/index.js:3', 'docs/developers/wordpress.md'],
      [index('${getHeader()}'), 'theme/index.js:2', "import { getHeader } from 'parboil'"],
      [functions("add_action('footer', () => {})"), 'theme/functions.js:2', 'Use addAction'],
      [index('<p>{{ getTheTitle() }}</p>'), 'theme/index.js:2', '${getTheTitle()}'],
      [index('<p>{{ 1 | currency }}</p>'), 'theme/index.js:2', 'no filters'],
      [index('<p><?php the_title(); ?></p>'), 'theme/index.js:2', 'PHP does not run'],
      [index('<!DOCTYPE html><html><body>'), 'theme/index.js:2', 'Parboil writes <html>'],
      [index('', 'while (p.havePosts()) {}'), 'theme/index.js:2', 'theLoop('],
      [
        {
          'content/site.yml': '',
          ...functions("p.addFilter('the_title', (title) => { title.trim() })"),
        },
        'theme/functions.js:2',
        'returned nothing',
      ],
      [
        functions("p.addFilter('body_class', (names) => names.push('a'))"),
        'theme/functions.js:2',
        '[...names,',
      ],
      [
        functions("p.addFilter('the_title', async (title) => title)"),
        'theme/functions.js:2',
        'Remove "async"',
      ],
      [
        functions("p.addAction('footer', async () => {})"),
        'theme/functions.js:2',
        'Remove "async"',
      ],
      [
        {
          'theme/footer.js': 'export default () => null',
          ...index("${p.getTemplatePart('footer.php')}"),
        },
        'theme/index.js:2',
        "getTemplatePart('footer').",
      ],
      [
        {
          'theme/parts/card.js': 'export default () => null',
          ...index("${p.getTemplatePart('card')}"),
        },
        'theme/index.js:2',
        'Did you mean "parts/card"?',
      ],
      [
        { 'content/site.yml': '', ...index("${p.getTemplatePart('template-parts/byline')}") },
        'theme/index.js:2',
        'Met in parboil/theme/',
      ],
    ]),
  )('%s', expectOne('error'))
})

describe('what is right gets no warning', () => {
  test.each(
    rows([
      [{ 'content/site.yml': '' }],
      [
        {
          ...index('${p.getFooter()}'),
          'theme/footer.js': `${IMPORT}export default () => { p.addToHead(html\`<meta name="a">\`) }`,
        },
      ],
      [
        {
          ...index('${p.getFooter()}'),
          'theme/footer.js': `${IMPORT}export default () => { const a = html\`a\`; if (p.is404()) return a }`,
        },
      ],
      [
        {
          ...index('', "p.getTemplatePart('a')"),
          'theme/a.js': `${IMPORT}export default () => p.vueData('a', 1)`,
        },
      ],
      [index('', 'const all = []; p.theLoop((post) => all.push(post))')],
      [index(`\${raw(${LIST}.map((it) => html\`<li>\${it}</li>\`).join(''))}`)],
      [index('<pre>${String(html`<b>a</b>`)} ${{ a: 1 }} ${`<b>a</b>`}</pre>')],
      [
        index(
          '<p title="${`<b>a</b>`}" data-a="${{ a: 1 }}">${\'<b>a</b>\'} ${JSON.stringify({ a: 1 })} ${new Date(0)}</p>',
        ),
      ],
      [
        {
          'content/tags.md':
            '---\ntitle: \'<b>Bold</b> {"a":1}\'\n---\nType `<script>a()</script>` or `<a onclick="a()">`, and javascript:a.\n\n## Ingredients\n\n- 1 egg',
          ...functions("p.addFilter('the_title', (title) => title + '!')"),
        },
      ],
      [
        index(
          '<script type="application/ld+json">${{ a: 1 }}</script><script src="/a.js"></script><p data-on="a" online>a</p>',
        ),
      ],
      [box(NEEDED, ':n="${3}" class="a" title="b" data-n="c"')],
      [box(NEEDED, 'v-bind="${{ n: 3 }}"')],
      [box(NEEDED, 'v-if="${false}" :n="${null}"')],
      [box(NUMBER, 'n="${null}"')],
      [box('props: { onClose: { type: Function, required: true } }', '@close="$store.a = 1"')],
      [box("props: ['label']", 'labels="a"')],
      ...[':n="3"', 'v-bind="{ n: 3 }"'].map((given) => [
        {
          ...box(NEEDED),
          'components/my-frame.js': 'export default {}',
          ...index(
            `<div is="my-frame" inline-template ${given}><p is="my-box" inline-template>{{ n }}</p></div>`,
          ),
        },
      ]),
      [index("${raw(['a', 'b'].join(html`<br>`))} ${'An author types <br>'}")],
      [functions("p.addFilter('template_hierarchy', (names) => new Set(names))")],
      [
        {
          'components/MyBox.js': "export default { render: () => 'a' }",
          'components/site-wrapper.js':
            "import MyBox from './MyBox.js'; export default { components: { MyBox } }",
          ...index('<my-box />'),
        },
      ],
      [index('<a href="javascript:void(0)" @click.prevent="$store.a = 1">a</a>')],
      [index('<script src="https://example.com/a.js"></script><p v-pre title="{{ a }}">a</p>')],
      [functions("let last; p.addAction('footer', () => (last = p.getOption('language')))")],
      [
        functions(
          "p.addFile('a.opml', () => String(html`<opml><head></head><body></body></opml>`))",
        ),
      ],
      [box('props: { n: [Number, String] }', 'n="${3}"')],
      [box('props: { a: Boolean, b: Boolean, c: Boolean }', 'a b="${true}" c="${false}"')],
      [box('props: { modelValue: { required: true } }', 'v-model="$store.a"')],
      [functions("const seen = []; p.addAction('footer', () => seen.push(1))")],
    ]),
  )('%s', async (_, files) => {
    expect((await themeSite(files)).said).toEqual([])
  })
})

describe("WordPress's names for hooks", () => {
  const HOOKS = `
    p.addAction('wp_enqueue_scripts', () => p.enqueueStyle('a', '/a.css'))
    p.addAction('wp_head', () => html\`<meta name="a">\`)
    p.addAction('wp_body_open', () => html\`<i>open</i>\`)
    p.addAction('footer', () => html\`<i>10</i>\`)
    p.addAction('wp_footer', () => html\`<i>5</i>\`, 5)
    const gone = () => html\`<i>gone</i>\`
    p.addAction('footer', gone)
    p.removeAction('wp_footer', gone)`
  const printed = (page) => [...page.matchAll(/<i>(\w+)<\/i>/g)].map(([, text]) => text)

  test('share one order with our own', async () => {
    const { said, home } = await themeSite({ ...functions(HOOKS), ...index('<i>page</i>') })
    expect(said).toEqual([])
    expect(home).toMatch(/href="\/a\.css">.*<meta name="a">.*<\/head>/s)
    expect(printed(home)).toEqual(['open', 'page', '5', '10'])
  })

  test('print once, and where the theme says, if it runs them itself', async () => {
    const own = index("${p.doAction('wp_footer')}<i>page</i>${p.doAction('wp_body_open')}")
    const { home } = await themeSite({ ...functions(HOOKS), ...own })
    expect(printed(home)).toEqual(['5', 'page', 'open', '10'])
  })
})
