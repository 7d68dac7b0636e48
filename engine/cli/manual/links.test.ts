import { existsSync, readdirSync } from 'node:fs'
import { join, posix } from 'node:path'
import MarkdownIt from 'markdown-it'
import { expect, test } from 'vitest'
import { faultsIn, pages, sources } from '../../../test-support/manual.js'
import { packageRoot } from '../../common/package.js'

const parse = (text: string) => new MarkdownIt().parse(text, {})

/** The ids that GitHub gives to a page's headings. */
const anchorsOf = (text: string): string[] =>
  parse(text)
    .filter((_, at, tokens) => tokens[at - 1]?.type === 'heading_open')
    .map(({ content }) => content.toLowerCase().replace(/[^\p{L}\p{N}_ -]/gu, ''))
    .map((words) => words.replaceAll(' ', '-'))

/** A page's links and pictures within the project, as paths from its root. */
const linksOf = (text: string, page: string): string[] =>
  parse(text)
    .flatMap((token) => token.children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .filter((link) => !/^https?:/.test(link))
    .map((link) => (link.startsWith('#') ? page + link : posix.join(page, '..', link)))

function isDead(link: string): boolean {
  const [file = '', anchor] = decodeURI(link).split('#')
  const folder = join(packageRoot, file, '..')
  // By its listing, since some systems would open a name in the wrong case.
  if (!existsSync(folder) || !readdirSync(folder).includes(posix.basename(file))) return true
  return anchor !== undefined && !anchorsOf(pages[file] ?? '').includes(anchor)
}

const deadLinks = (text: string, page: string): string[] => linksOf(text, page).filter(isDead)

const deadMentions = (text: string): string[] =>
  (text.match(/(?<![\w/])docs\/[\w/-]+\.md(?:#[\w-]+)?/g) ?? []).filter(isDead)

test('each link in the manual leads to a file, and to a heading in it', () => {
  expect(faultsIn(pages, deadLinks)).toEqual([])
})

test('each page that a message, a scaffolded file, a comment or a page names is there', () => {
  expect(faultsIn({ ...sources(), ...pages }, deadMentions)).toEqual([])
})

test('the README leads to every page', () => {
  const linked = linksOf(pages['README.md'], 'README.md')
  const unlinked = Object.keys(pages).filter((page) => !linked.includes(page))
  expect(unlinked).toEqual(['README.md', 'compat/README.md'])
})

test.each([
  ['[a](gone.md)', 'docs/authors/gone.md'],
  ['[a](Forms.md)', 'docs/authors/Forms.md'],
  ['![a](../gone/a.png)', 'docs/gone/a.png'],
  ['[a](#gone) [b](#fields)', 'docs/authors/forms.md#gone'],
  ['| a |\n| - |\n| [a](../../README.md#fields) |', 'README.md#fields'],
  ['[a][b] `[c](code.md)`\n\n[b]: gone.md', 'docs/authors/gone.md'],
])('%j would be found', (text, link) => {
  expect(deadLinks(text, 'docs/authors/forms.md')).toEqual([link])
})

test('a message that names a missing page would be found', () => {
  expect(deadMentions("'See docs/gone.md, or docs/architecture.md.'")).toEqual(['docs/gone.md'])
})
