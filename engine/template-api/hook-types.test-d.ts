// The type checker runs these tests: a line after @ts-expect-error must not compile.
import { expectTypeOf } from 'vitest'
import { html } from '../inline-template/html.js'
import type { Markup } from '../inline-template/markup.js'
import type { Post } from '../site/post.js'
import { addAction, addFilter } from './hooks.js'

addFilter('the_title', (title, post) => {
  expectTypeOf(title).toEqualTypeOf<string>()
  expectTypeOf(post).toEqualTypeOf<Post>()
  return title
})
addFilter('get_the_excerpt', (excerpt, post) => excerpt.trim() || post.title)
addFilter('document_title', (title) => title.toUpperCase())
addFilter('body_class', (classes) => [...classes, 'mine'])
addFilter('template_hierarchy', (names) => names.filter((name) => name.startsWith('single')))
addFilter('json_ld', (data) => ({ ...data, name: data.name }))
addFilter('the_content', (content, post) => {
  expectTypeOf(content).toEqualTypeOf<Markup>()
  return html`${content}${post.title}`
})

// @ts-expect-error A title is text.
addFilter('the_title', (title: number) => title)
// @ts-expect-error A filter must return.
addFilter('the_title', (title) => void title)
// @ts-expect-error A string would be escaped.
addFilter('the_content', (content) => `${content}<p>More</p>`)
// @ts-expect-error push returns a number.
addFilter('body_class', (classes) => classes.push('mine'))
// @ts-expect-error Hooks cannot be async.
addFilter('document_title', async (title) => title)

const seen: string[] = []
addAction('wp_head', () => html`<meta name="a">`)
addAction('footer', () => seen[0] && [html`<p>${seen[0]}</p>`])
addAction('footer', () => seen.push('footer'))
addAction('wp_enqueue_scripts', () => {})
// @ts-expect-error Only markup is printed.
addAction('wp_footer', () => '<p>Hello</p>')
// @ts-expect-error Hooks cannot be async.
addAction('header', async () => html`<p>Hello</p>`)

// A theme's own hooks, and what was written before the built-in ones had types.
addAction('mine', (post: Post, count: number) => post.title + count)
addFilter('mine', (count: number, post: Post) => count + post.title.length)
addFilter<string[]>('body_class', (classes) => classes)
addFilter('the_content', (content: Markup) => content)
addFilter('json_ld', (data: object) => data)
addFilter('json_ld', (data: { name: string }) => data)
// @ts-expect-error A filter returns what it is given.
addFilter('mine', (count: number) => String(count))
