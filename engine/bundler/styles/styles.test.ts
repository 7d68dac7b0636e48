import { expect, test } from 'vitest'
import { install, makeSite } from '../../../test-support/site.js'
import { formatProblem } from '../../common/problems.js'
import { compileTheme } from '../compile-theme.js'
import { PageAssets } from '../page-assets.js'
import { EVERY_PAGE } from './imported.js'

const TAILWIND = ['tailwindcss', '@tailwindcss/postcss']
const ALONE = { 'content/site.yml': 'parentTheme: none' }
const COMPONENT = 'export default {}'

/** The CSS of a page with these parts and components, and what is said of it. */
async function cssOf(files, owners, ...packages) {
  try {
    const theme = await compileTheme(
      install(makeSite({ ...ALONE, ...files }), ...packages),
      '/',
      false,
    )
    const [page, problems] = [new PageAssets(theme), []]
    const file = /\.\w+$/.test(owners[0])
      ? page.themeFile(owners[0], problems)
      : page.style('page.css', page.stylesOf(owners), problems)
    return {
      css: page.assets.get(file)?.replaceAll('\n', ''),
      said: problems.map(formatProblem),
      theme,
    }
  } catch (error) {
    if (!error.problems) throw error
    return { said: error.problems.map(formatProblem) }
  }
}

test('what code imports comes once, before the stylesheet beside it, and only with that code', async () => {
  const files = {
    'components/a-box.ts': `import './lib/helper.js'; import './a-box.css'; ${COMPONENT}`,
    'components/a-box.css': '.a { top: 1px }',
    'components/lib/helper.ts': "import 'widget/widget.css'",
    'components/b-box.ts': `import 'widget/widget.css'; ${COMPONENT}`,
    'theme/card.ts': `import '../styles/card.css'; ${COMPONENT}`,
    'styles/card.css': '.card { top: 3px }',
    'node_modules/widget/widget.css': '.widget { top: 2px }',
  }
  const both = await cssOf(files, ['components/a-box', 'components/b-box'])
  expect(both.css).toBe('.widget{top:2px}.a{top:1px}')
  expect((await cssOf(files, ['theme/card'])).css).toBe('.card{top:3px}')
})

test('a .vue file brings its styles, and those of the files that it imports', async () => {
  const { css } = await cssOf(
    {
      'components/TipBox.vue': `<script setup>import Icon from './lib/Icon.vue'</script>
        <template><p><Icon /></p></template>
        <style scoped lang="scss">$gap: 2px; p { top: $gap }</style>`,
      'components/lib/Icon.vue': '<template><i /></template><style>i { top: 1px }</style>',
    },
    ['components/tip-box'],
    'sass',
  )
  expect(css).toMatch(/^i\{top:1px\}p\[data-v-\w{8}\]\{top:2px\}$/)
})

test("another site's stylesheet is imported before any rule", async () => {
  const files = {
    'components/a.css': 'a { top: 0 }',
    'components/b.css': '@import url(https://example.com/f?w=4;7) screen;\nb { top: 0 }',
  }
  const { css } = await cssOf(files, ['components/a', 'components/b'])
  expect(css).toBe('@import"https://example.com/f?w=4;7"screen;a{top:0}b{top:0}')
})

test("our stylesheet can go into one of Tailwind's layers", async () => {
  const style = "@import 'tailwindcss';\n@import 'parboil/theme/style.css' layer(components);"
  const { css } = await cssOf(
    { 'content/site.yml': '', 'theme/style.css': style },
    ['style.css'],
    ...TAILWIND,
  )
  expect(css).toMatch(/@layer theme,base,components,utilities;.*@layer components\{.*--accent/)
})

const SASS = {
  'content/site.yml': '',
  'theme/style.scss': "@use 'colours';\na { b { color: colours.$ink } }",
  'theme/_colours.scss': '$ink: red;',
  'theme/scss/piece.scss': 'a { color: $unknown }',
}

test('Sass is compiled, and stands for the CSS file of its name', async () => {
  for (const source of ['style.scss', 'style.css']) {
    const { css, said, theme } = await cssOf(SASS, [source], 'sass')
    expect([css, said]).toEqual(['a b{color:red}', []])
    expect(theme.inputs).toContainEqual(expect.stringMatching(/_colours\.scss$/))
  }
  const own = await cssOf({ ...SASS, 'theme/style.css': 'p { top: 0 }' }, ['style.css'], 'sass')
  expect(own.css).toBe('p{top:0}')
})

test('a fault in Sass is told when the file is used', async () => {
  const { said } = await cssOf(SASS, ['scss/piece.scss'], 'sass')
  expect(said).toEqual([
    expect.stringMatching(/^theme\/scss\/piece.scss:1 +Sass says: Undefined variable/),
  ])
})

test('without Sass, none is ever published raw', async () => {
  const named = await cssOf(SASS, ['style.scss'])
  expect([named.css, named.said]).toEqual([
    '',
    [expect.stringMatching(/^theme\/style.scss +This is Sass.*npm install sass/)],
  ])
  const standing = await cssOf(SASS, ['style.css'])
  expect(standing.css).toContain('--accent')
  expect(standing.said).toEqual([expect.stringMatching(/Warning: .*npm install sass/)])
})

test("the site's PostCSS runs on its own stylesheets, and not on ours", async () => {
  const { css } = await cssOf(
    {
      'content/site.yml': '',
      'postcss.config.mjs':
        "export default { plugins: [{ postcssPlugin: 'x', Rule(rule) { rule.selector = '.mine' } }] }",
      'theme/style.css': "@import 'parboil/theme/style.css';\np { top: 7px }",
    },
    ['style.css'],
  )
  expect(css).toMatch(/:root\{.*\.mine\{top:7px\}$/)
  expect(css.match(/\.mine/g)).toHaveLength(1)
})

test.each([
  {},
  { 'postcss.config.mjs': "export default { plugins: { '@tailwindcss/postcss': {} } }" },
])('Tailwind finds the classes of the site and of a packaged parent, with %o', async (config) => {
  const { css, said } = await cssOf(
    {
      ...config,
      'content/site.yml': 'parentTheme: windy',
      'node_modules/windy/theme/index.ts': 'export default () => "mt-[71px]"',
      'node_modules/windy/theme/style.css': '@import "tailwindcss";',
      'components/a-box.vue': '<template><p class="mb-[73px]" /></template>',
    },
    ['style.css'],
    ...TAILWIND,
  )
  expect(said).toEqual([])
  expect(css).toMatch(/margin-top:71px.*margin-bottom:73px/)
})

test.each([
  [
    { 'components/a.css': 'p { @apply flex; }' },
    /^components\/a.css +Warning: .*npm install tailwindcss/,
  ],
  [
    { 'components/a.css': 'p {}', 'postcss.config.cjs': 'throw Error("No")' },
    /^postcss.config.cjs +Warning: This cannot be loaded.*No$/,
  ],
  [
    { 'components/a.ts': "import './a.module.css'", 'components/a.module.css': '' },
    /^components\/a.ts:1 +CSS modules/,
  ],
  [
    { 'components/a.vue': '<template>\n<p>\n</template>' },
    /^components\/a.vue:2 +Element is missing end tag/,
  ],
  [{ 'components/a.vue': '<template>\n<p v-else /></template>' }, /^components\/a.vue:2 +v-else/],
  [
    { 'components/a.vue': '<template><p /></template>\n<script setup>\n\nconst = 1\n</script>' },
    /^components\/a.vue:4 +Unexpected/,
  ],
  [
    { 'components/a.vue': '<template><p /></template>\n<style lang="less">p {}</style>' },
    /^components\/a.vue:2 +A <style>/,
  ],
  [
    { 'components/a.vue': '<template><p /></template>\n<style>\np { top: 0</style>' },
    /^components\/a.vue:3 +.*Unclosed block/,
  ],
  [
    { 'components/a.vue': '<template>\n<b-box hydrate="idle" /></template>' },
    /^components\/a.vue:2 +hydrate works in a part/,
  ],
])('%o is reported', async (files, message) => {
  expect((await cssOf(files, [EVERY_PAGE, 'components/a'])).said).toEqual([
    expect.stringMatching(message),
  ])
})
