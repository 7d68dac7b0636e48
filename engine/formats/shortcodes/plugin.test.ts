import { describe, expect, it } from 'vitest'
import { createParser } from '../markdown/markdown.js'
import { decodePlaceholder } from './placeholder.js'
import { shortcodeSyntax } from './plugin.js'
import { attributesOf } from './syntax.js'

const parser = createParser()
shortcodeSyntax(parser, new Map(Object.entries({ tip: '', video: '', gallery: './' })))

const placeholders = (markdown) =>
  [...parser.render(markdown).matchAll(/shortcode="([^"]+)"/g)].map(([, it]) =>
    decodePlaceholder(it),
  )

/** The HTML, with each placeholder's attribute as `{the tag}`. */
const shown = (markdown) =>
  parser
    .render(markdown)
    .replace(
      / data-parboil-shortcode="([^"]+)"/g,
      (_, it) => `{${decodePlaceholder(it).text.slice(1, -1)}}`,
    )
    .replaceAll('\n', '')

describe('shortcodes in Markdown', () => {
  it.each([
    ['[tip]', '<p><span{tip}></span></p>'],
    ['A [tip a="*b*"] c', '<p>A <span{tip a="*b*"}></span> c</p>'],
    ['[tip]*a*[/tip]', '<p><span{tip}><em>a</em></span></p>'],
    ['[tip /]a[tip]b[/tip]', '<p><span{tip /}></span>a<span{tip}>b</span></p>'],
    ['[tip]a[tip]b[/tip][/tip]', '<p><span{tip}>a<span{tip}>b</span></span></p>'],
    ['[tip]a [video x] b[/tip]', '<p><span{tip}>a <span{video x}></span> b</span></p>'],
    ['[tip]\na\n[/tip]', '<div{tip}>a</div>'],
    ['[tip]\n- a\n- b\n[/tip]\nc', '<div{tip}><ul><li>a</li><li>b</li></ul></div><p>c</p>'],
    ['[tip]\n> a\n[/tip]', '<div{tip}><blockquote><p>a</p></blockquote></div>'],
    ['x [tip]a\n\nb[/tip] y', '<p>x</p><div{tip}><p>a</p><p>b</p></div><p>y</p>'],
    ['- [tip]a\n- b[/tip]', '<ul><li><span{tip}></span>a</li><li>b<span{/tip}></span></li></ul>'],
    ['<div>[tip]a[/tip] [[tip]]</div>', '<div><span{tip}>a</span> [tip]</div>'],
    ['[see [tip] here](/a)', '<p><a href="/a">see <span{tip}></span> here</a></p>'],
    ['[[tip a="b"]]', '<p>[tip a=&quot;b&quot;]</p>'],
    ['[[tip]a [video][/tip]]', '<p>[tip]a [video][/tip]</p>'],
    ['[[tip /]] [[/tip]]', '<p>[tip /] [/tip]</p>'],
  ])('reads %j', (markdown, html) => expect(shown(markdown)).toBe(html))

  it.each([
    '[sic] and [other a="b"]c[/other] and [tips] and [Tip] and [tip/top]',
    '`[tip]` and <code>[tip]</code>\n\n```\n[tip]\n[/tip]\n```\n\n    [tip]',
    '<pre>\n[tip]\n</pre>\n\n<div title="[tip]"><!-- [tip] --></div>',
    '\\[tip] and \\[tip\\]',
    '[video](/a) [video][b] ![video](c.jpg) ![a [tip]](c.jpg)\n\n[b]: /b',
    '[video] and [video][]\n\n[video]: /defined',
    '- [ ] a\n- [x] b[^tip]\n\n[^tip]: c',
    '[[Soup]] [[Video]] [[video|a film]] [[video#part]] [[video/a]] ![[video a.jpg]] [[video]](/a)',
  ])('leaves %j as it is without them', (markdown) => {
    expect(parser.render(markdown)).toBe(createParser().render(markdown))
  })

  it('knows the line of each', () => {
    const markdown = '[tip]\n\na\nb [video]\n\n| a |\n| - |\n| [tip] |\n\n<div>\n[tip]\n</div>'
    expect(placeholders(markdown).map(({ line }) => line)).toEqual([1, 4, 8, 11])
  })

  it('gives a bare name its attributes', () => {
    const found = placeholders('[gallery /] [gallery a=b] [gallery a.jpg] [gallery]a[/gallery]')
    expect(found.map(({ written }) => Object.fromEntries(attributesOf(written)))).toEqual([
      { 0: './' },
      { 0: './', a: 'b' },
      { 0: 'a.jpg' },
      {},
    ])
  })

  it('reads attributes as WordPress does', () => {
    expect(Object.fromEntries(attributesOf(` A="b c" d='e' f=g "h i" j k=“l &amp; m” /`))).toEqual({
      a: 'b c',
      d: 'e',
      f: 'g',
      0: 'h i',
      1: 'j',
      k: 'l & m',
    })
  })
})
