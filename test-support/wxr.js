const element = (name, text) => (text === undefined ? '' : `<${name}><![CDATA[${text}]]></${name}>`)

/** A value as PHP serialises it. */
export function php(value) {
  if (typeof value !== 'object') return `s:${Buffer.byteLength(String(value))}:"${value}";`
  const entries = Object.entries(value)
  return `a:${entries.length}:{${entries.flat().map(php).join('')}}`
}

const metaOf = (name, meta = {}) =>
  Object.entries(meta)
    .map(([key, value]) => element('wp:meta_key', key) + element('wp:meta_value', value))
    .map((pair) => `<wp:${name}>${pair}</wp:${name}>`)
    .join('')

function commentOf({ meta, ...fields }) {
  const all = { approved: 1, author: 'Reader', date: '2024-04-01 09:00:00', ...fields }
  const parts = Object.entries(all).map(([key, value]) => element(`wp:comment_${key}`, value))
  return `<wp:comment>${parts.join('')}${metaOf('commentmeta', meta)}</wp:comment>`
}

function itemOf(item, home) {
  const { id, slug = `post-${id}`, date = '2024-03-10 10:00:00', terms = [], comments = [] } = item
  const fields = {
    title: item.title ?? `Post ${id}`,
    link: home + (item.path ?? `/${slug}/`),
    guid: item.guid,
    'wp:is_sticky': item.sticky,
    'dc:creator': item.author,
    'content:encoded': item.content ?? 'Some words.',
    'wp:post_id': id,
    'wp:post_date': date,
    'wp:post_date_gmt': item.dateGmt ?? date,
    'wp:post_name': slug,
    'wp:status': item.status ?? 'publish',
    'wp:post_parent': item.parent,
    'wp:post_type': item.type ?? 'post',
    'wp:post_password': item.password,
    'wp:comment_status': item.commentStatus,
    'wp:attachment_url': item.url,
  }
  return [
    '<item>',
    ...Object.entries(fields).map(([name, text]) => element(name, text)),
    ...terms.map(
      ([of, slug, name]) => `<category domain="${of}" nicename="${slug}">${name}</category>`,
    ),
    metaOf('postmeta', item.meta),
    ...comments.map(commentOf),
    '</item>',
  ].join('\n')
}

/** The text of a WordPress export with these items. `channel` is XML to put before them. */
export function wxr(items, { home = 'https://example.com', channel = '' } = {}) {
  return `<?xml version="1.0" encoding="UTF-8" ?>
<rss version="2.0" xmlns:wp="http://wordpress.org/export/1.2/"
  xmlns:content="http://purl.org/rss/1.0/modules/content/" xmlns:dc="http://purl.org/dc/elements/1.1/">
<channel><title>Old Kitchen</title><link>${home}</link><wp:wxr_version>1.2</wp:wxr_version>
${channel}${items.map((item) => itemOf(item, home)).join('\n')}
</channel></rss>
`
}
