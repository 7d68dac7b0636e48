import { afterEach, expect, test, vi } from 'vitest'
import { modelOf } from '../../../test-support/model.js'
import { windowsName } from '../../formats/windows-names.js'

const on = (platform) => vi.spyOn(process, 'platform', 'get').mockReturnValue(platform)
afterEach(() => vi.restoreAllMocks())

test.each([
  ['NUL', 'NUL-'],
  ['Com1.tar.gz', 'Com1-.tar.gz'],
  ['lpt²', 'lpt²-'],
  ['prn .txt', 'prn- .txt'],
  ['CONIN$', 'CONIN$-'],
  ['etc.', 'etc.-'],
  ['soup ', 'soup -'],
  ['con-carne', 'con-carne'],
  ['bacon', 'bacon'],
  ['com10', 'com10'],
])('%j is %j on Windows', (name, allowed) => expect(windowsName(name)).toBe(allowed))

const FILES = {
  'a.md': 'tags: [Con]\ncategory: Aux > Sauces\ncuisine: NUL\naliases: [/prn.html, /old./, /fine/]',
  'b.md': 'slug: com1',
  'c.md': 'type: lpt1',
  'pages/nul/d.md': 'title: D',
}
const SETTINGS = 'keys: { type: type }'
const PATHS = [
  '/tag/con/',
  '/category/aux/',
  '/category/aux/sauces/',
  '/cuisine/nul/',
  '/com1/',
  '/lpt1/',
  '/nul/d/',
]

test('other systems keep these addresses, and say nothing', () => {
  on('linux')
  const { site, problems } = modelOf(FILES, SETTINGS)
  expect([...site.routes.keys()]).toEqual(expect.arrayContaining(PATHS))
  expect([...site.redirects.keys()]).toEqual(['/prn.html', '/old./', '/fine/'])
  expect(problems).toEqual([])
})

test('Windows gets other addresses, each with a warning, and the same ids', () => {
  on('win32')
  const { site, problems, post } = modelOf(FILES, SETTINGS)
  for (const path of PATHS) {
    const moved = path.replace(/con|aux|nul|com1|lpt1/, '$&-')
    expect([site.routes.has(path), site.routes.has(moved)]).toEqual([false, true])
    const said = `name in ${path}, so that page is at ${moved}`
    expect(problems.filter(({ message }) => message.includes(said))).toHaveLength(1)
  }
  expect(post('b.md')).toMatchObject({ id: 'com1', url: '/com1-/' })
  expect(site.terms.find('tag', 'con').term.url).toBe('/tag/con-/')
  expect([...site.redirects.keys()]).toEqual(['/fine/'])
  expect(post('a.md').formerIds).toContain('prn')
  expect(problems).toHaveLength(PATHS.length + 2)
})

test('an ending does not make a name allowed', () => {
  on('win32')
  const { post, problems } = modelOf({ 'a.md': 'slug: aux' }, 'permalink: /%postname%.html')
  expect(post('a.md').path).toBe('/aux-.html')
  expect(problems).toMatchObject([{ level: 'warning', file: 'content/a.md' }])
})
