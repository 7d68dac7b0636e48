import { expect, test } from 'vitest'
import { buildSite, parboil } from '../../../test-support/site.js'

test('a build, on production Vue, gives each warning once, and again from its cache', async () => {
  const recipe = (title) => `# ${title}\n\n## Ingredients\n\n- 1 egg`
  const site = await buildSite({
    'content/soup.md': `${recipe('Soup')}\n\n<embed src="/card.pdf">`,
    'content/stew.md': recipe('Stew'),
    'static/card.pdf': '',
    'components/my-box.js': `export default { props: { n: Number, id: { required: true } } }`,
    'theme/footer.js': `import { html } from 'parboil'
      export default () => html\`
        <div is="my-box" inline-template n="\${3}"><b>{{ n }}</b></div>
        <script>a()</script>\``,
  })
  const warnings = ({ stderr }) => stderr.match(/^\S+(?= {2}Warning)/gm).sort()
  expect(site.status).toBe(0)
  expect(warnings(site)).toEqual([
    'content/soup.md:7',
    'theme/footer.js:3',
    'theme/footer.js:3',
    'theme/footer.js:4',
  ])
  const again = await parboil(['build', site.dir, '--strict'])
  expect([again.status, warnings(again)]).toEqual([1, warnings(site)])
})
