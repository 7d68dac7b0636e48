import sharp from 'sharp'
import { describe, expect, it } from 'vitest'
import { buildSite, parboil, writeFiles } from '../../../test-support/site.js'

const SOUP = { 'content/soup.md': '# Soup\n\n## Ingredients\n\n- 1 leek' }
const warningsOf = ({ stderr }) => stderr.split('\n').filter((line) => line.includes('Warning'))

const photo = sharp({ create: { width: 90, height: 60, channels: 3, background: 'red' } })
  .png()
  .toBuffer()

const YAML = `url: https://example.com/food/
widgets:
  footer:
    - title: About <me>
      text: |
        I cook [[Soup]]. ![Me](me.png)

        [recipe nope] [gone](/gone/)
    - [recipes limit=1]
    - search
    - "[recipies]"
    - { titel: A, text: B }
  foter: [Hello there]
`

describe('widget areas', () => {
  it('show Markdown and shortcodes from site.yml, and report what is unknown', async () => {
    const site = await buildSite({
      ...SOUP,
      'content/site.yml': YAML,
      'content/me.png': await photo,
    })
    const footer = () =>
      site
        .read('404.html')
        .split('<footer')[1]
        .replace(/<!--.*?-->/g, '')
    expect(footer()).toContain(
      '<h2 class="widget-title">About &lt;me&gt;</h2><p>I cook <a href="/food/soup/">Soup</a>. <img',
    )
    expect(footer()).toMatch(/class="shortcode-cards"[^]*Soup/)
    expect(site.exists(/<img src="\/food\/([^"]+)/.exec(footer())[1])).toBe(true)
    const warnings = warningsOf(site).join('\n')
    for (const expected of [
      ':8  Warning: [recipe]: No published recipe has the slug "nope".',
      ':8  Warning: The link "/gone/" leads nowhere.',
      ':10  Warning: There is no widget "search".',
      ':11  Warning: There is no widget "[recipies]". Did you mean "[recipes]"?',
      ':12  Warning: A widget has no "titel". Did you mean "title"?',
      ':13  Warning: There is no widget area "foter". Did you mean "footer"?',
    ]) {
      expect(warnings).toContain(`content/site.yml${expected}`)
    }
    expect(warningsOf(site)).toHaveLength(6)

    writeFiles(site.dir, { 'content/soup.md': `---\nslug: broth\n---\n${SOUP['content/soup.md']}` })
    await parboil(['build', site.dir])
    expect(footer()).toContain('I cook <a href="/food/broth/">Soup</a>')
  })

  it('say so if no page shows them', async () => {
    const site = await buildSite({
      ...SOUP,
      'content/site.yml': 'widgets:\n  footer:\n    - text: Hello',
      'theme/footer.ts': 'export default () => null',
    })
    expect(warningsOf(site)).toEqual([
      expect.stringContaining('site.yml:2  Warning: No page shows the widget area "footer".'),
    ])
  })

  it("leave a theme's own widgets: key alone", async () => {
    const site = await buildSite(
      {
        ...SOUP,
        'content/site.yml': 'widgets:\n  side: [{ text: Mine, size: 2 }]\n  footer: [Not yours]',
        'theme/header.ts': `import { getOption, html } from 'parboil'
          export default () => html\`<p>\${getOption('widgets').side[0].size + 1}</p>\``,
      },
      '--strict',
    )
    expect(site.status, site.stderr).toBe(0)
    expect(site.read('index.html')).toContain('<p>3</p>')
    expect(site.read('index.html')).not.toContain('Not yours')
  })
})
