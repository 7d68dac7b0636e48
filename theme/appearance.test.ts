import { readFileSync } from 'node:fs'
import { colord } from 'colord'
import { expect, test } from 'vitest'
import { modelOf } from '../test-support/model.js'
import { buildSite } from '../test-support/site.js'
import { readableShade } from './lib/accent.js'

const RECIPE = '## Ingredients\n\n- 1 egg\n\n## Method\n\n1. Boil it.\n'

test.each([
  ['#1d6b4f', '#1d6b4f'],
  ['#1D6B4F # green', '#1d6b4f'],
  ['"#f00"', '#ff0000'],
  ['008080', '#008080'],
  ['Teal', '#008080'],
  ['rgb(0 128 128)', '#008080'],
  ['hsl(0, 100%, 50%)', '#ff0000'],
])('accent: %s is a colour', (written, hex) => {
  const { site, problems } = modelOf({}, `accent: ${written}`)
  expect([site.settings.accent, problems]).toEqual([hex, []])
})

test.each(['tomatoe', '#12345', 'transparent', 'red}</style>'])('accent: %s is refused', (bad) => {
  const { site, problems } = modelOf({}, `title: Mine\naccent: ${bad}`)
  expect(site.settings.accent).toBeNull()
  expect(problems).toMatchObject([{ line: 2, message: expect.stringContaining('a colour') }])
})

test('any accent reads on every background of both schemes', () => {
  const css = readFileSync(new URL('css/tokens.css', import.meta.url), 'utf8')
  const [light, dark] = css.split('prefers-color-scheme')
  const levels = [0, 51, 119, 187, 255]
  const accents = levels.flatMap((r) => levels.flatMap((g) => levels.map((b) => ({ r, g, b }))))
  for (const [scheme, rules] of Object.entries({ light, dark })) {
    const grounds = rules.match(/(?<=--color-(background|surface|tint|on-accent): )#\w+/g)
    expect(grounds).toHaveLength(4)
    for (const accent of accents) {
      const shade = colord(readableShade(colord(accent).toHex(), scheme))
      for (const ground of grounds) expect(shade.contrast(ground)).toBeGreaterThanOrEqual(4.5)
    }
  }
})

test('a missing logo is a warning on its line', () => {
  const { site, problems } = modelOf({}, 'title: Mine\nlogo: gone.png')
  expect(site.logo).toBeNull()
  expect(problems).toMatchObject([{ level: 'warning', file: 'content/site.yml', line: 2 }])
})

test('a site has its logo, accent and font, and a jump link only over a story', async () => {
  const { read, exists, stderr, status } = await buildSite({
    'content/site.yml': 'url: https://example.com/food/\nlogo: my logo.svg\naccent: teal',
    'content/my logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 3"/>',
    'content/plain.md': `# Plain\n\n${RECIPE}`,
    'content/story.md': `# Story\n\nIt began in spring.\n\nThen came summer.\n\n${RECIPE}`,
  })
  expect(status, stderr).toBe(0)
  const page = read('story/index.html')
  const [, logo] = /<img src="\/food\/(assets\/parboil\/\w+\.svg)" alt="Recipes">/.exec(page)
  expect(exists(logo)).toBe(true)
  expect(page).toContain('--accent:#008080')
  const [, font] = /rel="preload" href="\/food\/([^"]+woff2)"/.exec(page)
  expect(page).toContain(`url("/food/${font}")`)
  expect(exists(font)).toBe(true)
  expect(page).toContain('Jump to recipe')
  expect(read('plain/index.html')).not.toContain('Jump to recipe')
}, 60_000)
