import { htmlToText } from '../../markdown/text.js'
import { childrenOf, textOf, type XmlElement } from './elements.js'
import type { Item, ItemComment } from './item.js'

export const metaOf = (element: XmlElement, name: string): [string, string][] =>
  childrenOf(element, name).map((it) => [textOf(it, 'wp:meta_key'), textOf(it, 'wp:meta_value')])

const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n')

function readComment(element: XmlElement): ItemComment {
  const field = (name: string): string => textOf(element, `wp:comment_${name}`)
  return {
    id: field('id'),
    parent: field('parent'),
    author: field('author'),
    date: field('date'),
    content: withLineFeeds(field('content')),
    approved: field('approved'),
    type: field('type'),
    meta: new Map(metaOf(element, 'wp:commentmeta')),
  }
}

export function readItem(element: XmlElement): Item {
  const field = (name: string): string => textOf(element, name)
  const meta = new Map<string, string[]>()
  for (const [key, value] of metaOf(element, 'wp:postmeta')) {
    meta.set(key, [...(meta.get(key) ?? []), value])
  }
  // WXR 1.0 lists each term twice, and only once with its slug.
  const terms = childrenOf(element, 'category').flatMap(({ attributes, text }) => {
    const { domain = 'category', nicename: slug } = attributes
    const taxonomy = domain === 'tag' ? 'post_tag' : domain
    return slug ? { taxonomy, slug, name: htmlToText(text) || slug } : []
  })
  return {
    id: field('wp:post_id'),
    type: field('wp:post_type') || 'post',
    status: field('wp:status'),
    title: field('title'),
    slug: field('wp:post_name'),
    link: field('link'),
    guid: field('guid'),
    date: field('wp:post_date'),
    dateGmt: field('wp:post_date_gmt'),
    author: field('dc:creator'),
    parent: field('wp:post_parent'),
    commentStatus: field('wp:comment_status'),
    password: field('wp:post_password'),
    isSticky: field('wp:is_sticky') === '1',
    content: withLineFeeds(field('content:encoded')),
    excerpt: withLineFeeds(field('excerpt:encoded')),
    attachmentUrl: field('wp:attachment_url'),
    terms,
    meta,
    comments: childrenOf(element, 'wp:comment').map(readComment),
  }
}

export const firstMeta = ({ meta }: Item, key: string): string => meta.get(key)?.[0] ?? ''
