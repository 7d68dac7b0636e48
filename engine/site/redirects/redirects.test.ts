import { afterEach, describe, expect, test, vi } from 'vitest'
import { loadSite } from '../../../test-support/model.js'
import { buildSite, makeSite, startParboil } from '../../../test-support/site.js'
import { addRedirectFiles } from './files.js'
import { hostNotes } from './host-file.js'
import { redirectFinder } from './match.js'
import { planRedirects } from './plan.js'

const post = (matter = '', body = 'Text') => `---\n${matter}\n---\n${body}`
const filesWith = (lines, more = {}) => ({
  'content/site.yml': `url: https://example.com/food/\nredirects:\n${lines.map((it) => `  ${it}\n`).join('')}`,
  'content/posts/soup.md': post('aliases: [/broth/, /?p=12]', '[Card](/uploads/card.pdf)'),
  'content/posts/饺子.md': post(),
  'content/posts/hidden.md': post('draft: true\naliases: [/?p=13]', '[Plan](/uploads/plan.pdf)'),
  'content/uploads/card.pdf': 'card',
  'content/uploads/plan.pdf': 'plan',
  'static/logo.png': '',
  ...more,
})

async function load(lines, more) {
  const { site, problems } = await loadSite(makeSite(filesWith(lines, more)))
  const redirects = planRedirects(site, problems)
  const files = new Map()
  addRedirectFiles(files, site, redirects)
  const to = (address) => {
    const url = new URL(`https://example.com${address}`)
    return redirectFinder(redirects)(decodeURIComponent(url.pathname), url.searchParams)?.to
  }
  const host = String(files.get('_redirects')).trim().split('\n')
  return { site, problems, files, to, host, notes: hostNotes(redirects, site.settings) }
}

afterEach(() => vi.unstubAllEnvs())

const DUMPLINGS = '/food/%E9%A5%BA%E5%AD%90/'
test.each([
  [['/old/: /soup/'], '/Old', '/food/soup/'],
  [['/food/old: soup'], '/old/index.html', '/food/soup/'],
  [['https://old.example/old/: https://example.com/food/soup'], '/old/', '/food/soup/'],
  [['/caf%C3%A9/: /饺子/#é'], '/cafe%CC%81/', `${DUMPLINGS}#%C3%A9`],
  [['/a/: /b/#top', '/b/: /broth/'], '/a/', '/food/soup/#top'],
  [['/a/: /blog/soup/', '/blog/*: /*'], '/a/', '/food/soup/'],
  [['/shop/: https://example.org/a b'], '/shop/', 'https://example.org/a%20b'],
  [['/r.php?b=2&a=é: /soup/'], '/r.php?a=%c3%a9&b=2', '/food/soup/'],
  [['/r.php?a=1: /soup/'], '/r.php?a=10', undefined],
  [[], '/?utm_source=x&p=12', '/food/soup/'],
  [[], '/?p=13', undefined],
  [['/blog/*: /:splat'], '/blog/饺子', DUMPLINGS],
  [['/blog/*: /*'], '/blog/broth/', '/food/soup/'],
  [['/blog/*: /*'], '/blog/hidden/', undefined],
  [['/blog/*: /*'], '/blog//example.org/', undefined],
  [['/*.html: /*/'], '/soup.html', '/food/soup/'],
  [['/?name=*: /*/'], '/?name=饺子', DUMPLINGS],
  [['/?s=*: /search/?s=*'], '/?s=a+%26%0d%0ab', '/food/search/?s=a%20%26%0D%0Ab'],
  [['/*/feed/: /feed/'], '/tag/a/feed', '/food/feed/index.xml'],
  [['/go/*: https://example.org/*'], '/go/%5C%0D%0Ax', 'https://example.org/%5C%0D%0Ax'],
  [['/up/*: /uploads/*'], '/up/card.pdf', '/food/media/uploads/card.pdf'],
  [['/up/*: /uploads/*'], '/up/plan.pdf', undefined],
  [['/old.png: /logo.png'], '/old-300x200.png', '/food/logo.png'],
  [['/old.png: /logo.png'], '/old-scaled.png', '/food/logo.png'],
  [['/old.png: /logo.png'], '/old-2.png', undefined],
])('with %j, %s leads to %s', async (lines, address, expected) => {
  const { to, problems } = await load(lines)
  expect([to(address), problems]).toEqual([expected, []])
})

test.each([
  [['/a/: /b/', '/b/: /a/'], 'circle'],
  [['/a/*: /a/b/'], 'circle'],
  [['/?a=*: /?a=*'], 'circle'],
  [['/a/: /nowhere/'], 'nothing at /nowhere/'],
  [['/a/*: /nowhere/*'], 'an address like /nowhere/*'],
  [['/a/: /hidden/'], 'not published'],
  [['/a/: /uploads/plan.pdf'], 'No post uses'],
  [['/Soup: /饺子/'], 'stays there'],
  [['/logo.png: /soup/'], 'stays there'],
  [['/feed/: https://example.org/'], 'stays there'],
  [['/broth/: /饺子/'], 'leads to /food/soup/ already'],
  [['a: /soup/'], 'with a slash'],
  [['/a/:'], 'Write the new address'],
  [['/a/: /*'], 'one *'],
  [['/a/: //example.org/'], 'Write the new address like'],
  [['/a/: javascript:alert(1)'], 'Write the new address like'],
  [['/a/*: https://example.org*'], 'Write the new address like'],
  [['/a/: "/soup/\\r\\nSet-Cookie: a"'], 'line break'],
  [['- /a/'], 'is a list'],
])('%j gets a warning and no redirect', async (lines, words) => {
  const { problems, host } = await load(lines)
  expect(problems[0]).toMatchObject({ level: 'warning', file: 'content/site.yml' })
  expect(problems[0].line).toBe(lines[0].startsWith('-') ? 2 : 3)
  expect(problems[0].message).toContain(words)
  expect(host).toEqual(['/food/broth/ /food/soup/ 301', '/food/ p=12 /food/soup/ 301!'])
})

test.each([
  [['/old/: soup'], '/Old#top', '/food/soup/#top'],
  [['/a/: /b/', '/b/: /broth/'], '/food/a/', '/food/soup/'],
  [['/a.php?id=1: /soup/'], '/a.php?id=1', '/food/soup/'],
  [['/blog/*: /*'], '/blog/饺子/', DUMPLINGS],
  [['/shop/: https://example.org/a'], '/shop/', 'https://example.org/a'],
  [['/soup/: https://example.org/a'], '/soup/', '/food/soup/'],
  [['/blog/*: /*'], '/blog/sopu/', undefined],
  [['/blog/*: /soup/'], '/blog/sopu/', undefined],
  [['/a/: /hidden/'], '/a/', undefined],
  [['/a/: /b/', '/b/: /a/'], '/a/', undefined],
])('with %j, a link to %s leads to %s', async (lines, link, expected) => {
  const file = 'content/posts/links.md'
  const { site, problems } = await load(lines, { [file]: post('', `[Here](${link})`) })
  expect(Object.values(site.byFile.get(file).links).map((it) => it?.url)).toEqual([expected])
  expect(problems.filter((it) => it.file === file)).toHaveLength(expected ? 0 : 1)
})

test('a slip in the name of the setting gets a warning', async () => {
  const { problems } = await load([], { 'content/site.yml': 'redirect:\n  /a/: /soup/' })
  expect(problems).toMatchObject([{ line: 1, message: expect.stringContaining('"redirects"?') }])
})

test('a theme that reads the key keeps it', async () => {
  const theme = { 'theme/footer.ts': "getOption('redirects')" }
  const { site, problems, to } = await load(['/a/: /soup/', 'own: 1'], theme)
  expect([problems, to('/a/')]).toEqual([[], undefined])
  expect(site.settings.custom.redirects).toEqual({ '/a/': '/soup/', own: 1 })
})

describe('for static hosts', () => {
  const lines = [
    '/é a/: /soup/',
    '/blog/*: /*',
    '/s*: /soup/',
    '/*/rss/: /feed/',
    '/a.png: logo.png',
  ]

  test('addresses come before patterns, and no line hides a page', async () => {
    const { host, files, notes } = await load(lines)
    expect(host).toEqual(
      expect.arrayContaining([
        '/food/%C3%A9%20a/ /food/soup/ 301',
        '/food/blog/uploads/card.pdf /food/media/uploads/card.pdf 301',
        '/food/blog/* /food/:splat 301',
        '/food/:a/:b/rss/ /food/feed/index.xml 301',
        '/food/a-* /food/logo.png 301',
      ]),
    )
    expect(host.join('\n')).not.toMatch(/s\*|blog\/soup|hidden|plan/)
    const kinds = host.map((line) => (/^\S*[*:]/.test(line) ? 1 : line.endsWith('!') ? 2 : 0))
    expect(kinds).toEqual(kinds.toSorted())
    expect(notes).toEqual([expect.stringContaining('"/s*" is not in _redirects')])
    expect(files.get('é a/index.html')).toContain('url=/food/soup/')
    expect(files.get('blog/饺子/index.html')).toContain(`url=${DUMPLINGS}`)
    expect(files.has('a.png/index.html')).toBe(false)
  })

  test('on Netlify, a line goes before its refresh page', async () => {
    vi.stubEnv('NETLIFY', 'true')
    const { host } = await load(lines)
    expect(host).toContain('/food/broth/ /food/soup/ 301!')
    expect(host).toContain('/food/s* /food/soup/ 301')
  })

  test('a note tells of Cloudflare’s limit', async () => {
    const { notes } = await load(Array.from({ length: 101 }, (_, n) => `/old-${n}/*: /soup/`))
    expect(notes).toEqual([expect.stringContaining('Cloudflare')])
  })
})

test.each(['serve', 'dev'])('%s answers with 301, and pages win', async (command) => {
  const lines = ['/old/: /饺子/', '/s*: /饺子/', '/?s=*: /search/?s=*', '/own/: /soup/']
  const built = await buildSite(
    filesWith(lines, {
      'static/_redirects': '/mine /food/soup/ 302',
      'theme/functions.ts': `import { addFile } from 'parboil'\naddFile('own/index.html', () => 'Own')`,
    }),
  )
  expect(built.stderr).toBe('')
  expect(built.read('_redirects')).toMatch(/^\/mine \/food\/soup\/ 302\n\/food\/old\/ /)
  const server = await startParboil(command, built.dir)
  const answer = async (path) => {
    const response = await fetch(server.url + path, { redirect: 'manual' })
    await response.arrayBuffer()
    return response.headers.get('location')
      ? [response.status, response.headers.get('location')]
      : response.status
  }
  try {
    expect(await answer('old/')).toEqual([301, DUMPLINGS])
    expect(await answer('old?from=a')).toEqual([301, `${DUMPLINGS}?from=a`])
    expect(await answer('broth/')).toEqual([301, '/food/soup/'])
    expect(await answer('?p=12&from=a')).toEqual([301, '/food/soup/?from=a'])
    expect(await answer('?s=leek')).toEqual([301, '/food/search/?s=leek'])
    expect(await answer('stew/')).toEqual([301, DUMPLINGS])
    expect(await Promise.all(['soup/', 'own/', '?p=1', 'x/'].map(answer))).toEqual([
      200, 200, 200, 404,
    ])
  } finally {
    await server.stop()
  }
})
