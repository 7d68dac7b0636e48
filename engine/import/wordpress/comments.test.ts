import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { makeSite, parboil } from '../../../test-support/site.js'
import { wxr } from '../../../test-support/wxr.js'
import { importExport } from './import.js'

test('a chain of 5,000 replies, over 2 MB, is imported and built whole and in order', async () => {
  const numbers = Array.from({ length: 5000 }, (_, index) => index + 1)
  const comments = numbers.map((id) => ({
    id,
    parent: id - 1,
    content: `Reply ${id}. ${'Yes. '.repeat(70)}`,
  }))
  const dir = makeSite({ 'export.xml': wxr([{ id: 1, slug: 'soup', comments }]) })
  await importExport(join(dir, 'export.xml'), dir, { download: false, dryRun: false })
  expect(readFileSync(join(dir, 'content/reviews/soup.yml')).length).toBeGreaterThan(2_000_000)
  expect(await parboil(['build', dir, '--strict'])).toMatchObject({ status: 0 })
  const page = readFileSync(join(dir, '_site/soup/index.html'), 'utf8')
  expect([...page.matchAll(/>Reply (\d+)\./g)].map(([, number]) => Number(number))).toEqual(numbers)
  expect(
    page.slice(page.indexOf('>Reply 1.'), page.indexOf('>Reply 5000.')).match(/<ol>/g),
  ).toHaveLength(50)
}, 120_000)

test('a post whose comments were closed stays closed', async () => {
  const items = ['open', 'closed'].map((it, id) => ({ id: id + 1, slug: it, commentStatus: it }))
  const dir = makeSite({ 'export.xml': wxr(items) })
  await importExport(join(dir, 'export.xml'), dir, { download: false, dryRun: false })
  const text = (slug) => readFileSync(join(dir, `content/posts/${slug}.md`), 'utf8')
  expect(text('closed')).toContain('\ncomments: false\n')
  expect(text('open')).not.toContain('comments')
})

test('links in comments stay links, and all else stays text', async () => {
  const links = {
    '<a href="https://a.example/b_(c)?d=1&amp;e=2">Mine</a>.':
      'https://a.example/b_(c)?d=1&amp;e=2',
    '<a href="/stew/#top">Stew</a>': 'https://example.com/stew/#top',
    '<a href="https://a.example/">a.example</a>': 'https://a.example/',
    'See http://a.example/é.html, or not...': 'http://a.example/é.html',
    '看https://a.example/1。好': 'https://a.example/1',
    'https://a.example/"onclick="{{ 1 + 1 }}': 'https://a.example/',
    '<a href="javascript:alert(1)">No</a> https:// &lt;a href=x&gt;': [],
  }
  const comments = Object.keys(links).map((content, at) => ({ id: at + 1, parent: at, content }))
  const dir = makeSite({ 'export.xml': wxr([{ id: 1, slug: 'soup', comments }]) })
  await importExport(join(dir, 'export.xml'), dir, { download: false, dryRun: false })
  expect(await parboil(['build', dir, '--strict'])).toMatchObject({ status: 0 })
  const page = readFileSync(join(dir, '_site/soup/index.html'), 'utf8')
  const messages = page.match(/<p class="review__message".*?<\/p>/gs).join('')
  expect(messages.match(/<a .*?<\/a>/g)).toEqual(
    Object.values(links)
      .flat()
      .map((url) => `<a href="${url}" rel="nofollow ugc">${url}</a>`),
  )
  expect(messages).toContain('Mine (<a ')
  expect(messages).toContain('{{ 1 + 1 }}')
}, 120_000)
