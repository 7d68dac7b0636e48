import { deserialize, serialize } from 'node:v8'
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { htmlToText } from '../../markdown/text.js'
import { channelElements, textOf, type XmlElement } from './elements.js'
import type { Attachment, Item } from './item.js'
import { firstMeta, metaOf, readItem } from './read-item.js'
import {
  DELICIOUS_META,
  isCard,
  isDelicious,
  mentionsIn,
  resolveRecipe,
  WPZOOM_CARD,
} from './recipe-items.js'

/** An item without its body, comments and most of its custom fields. */
export interface Stub extends Item {
  /** Its place among the file's items, from 0. */
  position: number
  /** Into how many pages its body is split. */
  pages: number
}

export interface ExportTerm {
  taxonomy: string
  slug: string
  /** HTML. */
  description: string
  metaKeys: string[]
}

/** What one pass over an export learns, for the second pass to convert each post on its own. */
export interface ExportIndex {
  title: string
  description: string
  language: string
  /** The old site's address. */
  home: URL | null
  exportedAt: number
  itemCount: number
  /** Display names by login. */
  authors: Map<string, string>
  /** By slug. */
  categories: Map<string, { name: string; parent: string }>
  termsById: Map<string, ExportTerm>
  /** By login. */
  authorIds: Map<string, string>
  stubs: Stub[]
  /** The first stub with each id. */
  byId: Map<string, Stub>
  attachments: Map<string, Attachment & { parent: string; order: number }>
  menuItems: (Item & { order: number })[]
  /** For each recipe that a post shows, the ids of those posts. */
  shownIn: Map<string, string[]>
  /** The posts that have a WPZOOM card within them. */
  withWpzoomCard: Set<string>
  /** The links that WP Recipe Maker keeps for ingredients and equipment, by term id and key. */
  termMeta: Map<string, string>
  /** The id of the recipe that is shown for one that a post asks for. */
  recipeId(asked: string): string
  /** A whole recipe or reusable block. */
  shared(id: string): Item | undefined
}

const KEPT_META =
  /^(_wp_old_slug|_wp_old_date|(wprm|_wpzoom_rcb)_parent_post_id|wprm_imported_to|_wpurp_wprm_migrated)$/
const TERMS: Record<string, [taxonomy: string, slug: string]> = {
  'wp:category': ['category', 'wp:category_nicename'],
  'wp:tag': ['post_tag', 'wp:tag_slug'],
}

function readChannel(survey: ExportIndex, element: XmlElement): void {
  const { name } = element
  const text = element.text.trim()
  const field = (child: string): string => textOf(element, child)
  if (name === 'title' || name === 'description' || name === 'language') {
    survey[name] = htmlToText(text)
  } else if (name === 'link' || name === 'wp:base_blog_url') {
    if (/^https?:/i.test(text) && URL.canParse(text)) survey.home ??= new URL(text)
  } else if (name === 'pubDate') {
    survey.exportedAt = Date.parse(text) || survey.exportedAt
  } else if (name === 'wp:author') {
    survey.authors.set(field('wp:author_login'), htmlToText(field('wp:author_display_name')))
    survey.authorIds.set(field('wp:author_login'), field('wp:author_id'))
  } else if (name === 'wp:category') {
    const category = { name: htmlToText(field('wp:cat_name')), parent: field('wp:category_parent') }
    survey.categories.set(field('wp:category_nicename'), category)
  }
  if (!field('wp:term_id')) return
  const [taxonomy, slug] = TERMS[name] ?? [field('wp:term_taxonomy'), 'wp:term_slug']
  const meta = metaOf(element, 'wp:termmeta')
  // An export lists categories and tags a second time among all terms.
  const before = survey.termsById.get(field('wp:term_id'))
  survey.termsById.set(field('wp:term_id'), {
    taxonomy,
    slug: field(slug),
    description: field(`${name}_description`) || (before?.description ?? ''),
    metaKeys: [...(before?.metaKeys ?? []), ...meta.map(([key]) => key)],
  })
  for (const [key, value] of meta) {
    if (key.startsWith('wprmp_')) survey.termMeta.set(`${field('wp:term_id')} ${key}`, value)
  }
}

/** Reads a whole export once. What is kept is cloned, as a slice of a string holds on to all of it. */
export async function surveyExport(file: string, tick: () => void): Promise<ExportIndex> {
  const packed = new Map<string, Buffer>()
  const mentions = new Map<string, string[]>()
  const survey: ExportIndex = {
    title: '',
    description: '',
    language: '',
    home: null,
    exportedAt: Date.now(),
    itemCount: 0,
    stubs: [],
    menuItems: [],
    authors: new Map(),
    categories: new Map(),
    termsById: new Map(),
    authorIds: new Map(),
    byId: new Map(),
    attachments: new Map(),
    shownIn: new Map(),
    withWpzoomCard: new Set(),
    termMeta: new Map(),
    recipeId: (asked) => resolveRecipe(asked, survey.byId, mentions),
    shared(id) {
      const bytes = packed.get(id)
      return bytes && deserialize(inflateRawSync(bytes))
    },
  }

  function addItem(element: XmlElement): void {
    const position = survey.itemCount++
    const item = readItem(element)
    const order = Number(textOf(element, 'wp:menu_order')) || 0
    const twin = survey.byId.get(item.id)
    if (twin?.type === item.type && twin.slug === item.slug) return
    const meta = new Map([...item.meta].filter(([key]) => KEPT_META.test(key)))
    const pages = item.content.split('<!--nextpage-->').length
    if (isDelicious(item)) meta.set(DELICIOUS_META, [])
    const light = { ...item, content: '', excerpt: '', comments: [], meta, position, pages }
    const stub = structuredClone(isCard(item) ? { ...light, terms: [] } : light)
    const { id, type, parent } = stub
    survey.stubs.push(stub)
    if (id && !twin) survey.byId.set(id, stub)
    if (type === 'attachment') {
      const alt = firstMeta(item, '_wp_attachment_image_alt')
      const texts = structuredClone({ alt, caption: item.excerpt })
      survey.attachments.set(id, { url: stub.attachmentUrl || stub.guid, ...texts, parent, order })
    } else if (type === 'nav_menu_item') {
      survey.menuItems.push(structuredClone({ ...item, order }))
    } else if (isCard(item) || isDelicious(item) || type === 'wp_block') {
      packed.set(id, Buffer.from(deflateRawSync(serialize(item), { level: 1 })))
    }
    if (type === 'revision' || item.status === 'trash') return
    const asked = structuredClone(mentionsIn(item.content))
    if (asked.length > 0) mentions.set(id, [...(mentions.get(id) ?? []), ...asked])
    if (item.content.includes(`wp:${WPZOOM_CARD}`)) survey.withWpzoomCard.add(id)
  }

  for await (const element of channelElements(file)) {
    if (element.name !== 'item') readChannel(survey, structuredClone(element))
    else {
      addItem(element)
      tick()
    }
  }
  for (const [post, asked] of mentions) {
    for (const recipe of asked.map(survey.recipeId)) {
      survey.shownIn.set(recipe, [...(survey.shownIn.get(recipe) ?? []), post])
    }
  }
  return survey
}
