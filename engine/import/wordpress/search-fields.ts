import type { Entry } from '../../content/entry.js'
import type { Settings } from '../../settings/settings.js'
import { formatDay } from '../../site/dates.js'
import { htmlToText } from '../markdown/text.js'
import type { Item } from './wxr/item.js'
import { firstMeta } from './wxr/read-item.js'

const YOAST_VARIABLE = /%%([\w-]{1,80})%%/g
const RANK_MATH_VARIABLE = /%([a-z_]{2,40}(?:\([^()]{0,80}\))?)%/g
const OWN_FIELD = /^cf_(.+)|^customfield\((.+)\)/
const EXCERPT_LETTERS = 156

/** What these plugins also tell search engines, by the ends of their fields' names. */
const LEFT_OUT: [ending: RegExp, what: string][] = [
  [/^title$/, 'own title for search engines'],
  [/^canonical(_url)?$/, 'canonical address'],
  [
    /^(opengraph|twitter|facebook)[-_](title|description|image)$/,
    'own text or picture for link previews',
  ],
  [/^(redirect|meta-robots-(nofollow|adv))$/, 'redirect or further rules for robots'],
]

const oneLine = (html: string): string => htmlToText(html).replace(/\s+/g, ' ').trim()

function variablesOf(item: Item, entry: Entry, settings: Settings): Map<string, () => string> {
  const names = (taxonomy: string): string[] =>
    (entry.terms[taxonomy] ?? []).map((name) => name.split(' > ').at(-1) ?? name)
  const opening = (): string => {
    const words = oneLine(item.content.replace(/\[[^[\]]*\]/g, ''))
    return words.length > EXCERPT_LETTERS
      ? words.slice(0, EXCERPT_LETTERS).replace(/ \S*$/, '')
      : words
  }
  const keyword =
    firstMeta(item, 'rank_math_focus_keyword') || firstMeta(item, '_yoast_wpseo_focuskw')
  const values: Record<string, () => string> = {
    'title seo_title': () => entry.title,
    sitename: () => settings.title,
    sitedesc: () => settings.description,
    sep: () => '-',
    'page pagenumber pagetotal': () => '',
    excerpt: () => oneLine(item.excerpt) || opening(),
    excerpt_only: () => oneLine(item.excerpt),
    'category primary_category primary_taxonomy_terms': () => names('category')[0] ?? '',
    categories: () => names('category').join(', '),
    'tag tags': () => names('tag').join(', '),
    'name post_author': () => names('author').join(', '),
    date: () => (entry.date ? formatDay(entry.date, settings.language, { dateStyle: 'long' }) : ''),
    currentyear: () => String(new Date().getFullYear()),
    'focuskw keywords': () => keyword.split(',')[0] ?? '',
  }
  return new Map(
    Object.entries(values).flatMap(([all, value]) => all.split(' ').map((name) => [name, value])),
  )
}

/** Yoast's and Rank Math's description and noindex, as front matter. Of both, Rank Math's count. */
export function searchFields(
  item: Item,
  entry: Entry,
  settings: Settings,
  note: (message: string) => void,
): { seoDescription: string; noindex: true | null } {
  for (const [key, [value]] of item.meta) {
    const ending = /^(?:_yoast_wpseo|rank_math)_(.*)/.exec(key)?.[1] ?? ''
    const what = LEFT_OUT.find(([pattern]) => pattern.test(ending))?.[1]
    if (what && value && value !== '0')
      note(`From Yoast or Rank Math, these posts' ${what} is left out.`)
  }
  const variables = variablesOf(item, entry, settings)
  function fill(whole: string, name: string): string {
    const field = OWN_FIELD.exec(name)?.slice(1).find(Boolean)
    const value = field ? oneLine(firstMeta(item, field)) : variables.get(name)?.()
    if (value === undefined) note(`The seoDescription of these had ${whole}, which is left out.`)
    return value ?? ''
  }
  const rankMath = firstMeta(item, 'rank_math_description')
  const template = oneLine(rankMath || firstMeta(item, '_yoast_wpseo_metadesc'))
  const robots = firstMeta(item, 'rank_math_robots')
  const isHidden = robots
    ? /\bnoindex\b/.test(robots)
    : firstMeta(item, '_yoast_wpseo_meta-robots-noindex') === '1'
  return {
    seoDescription: template
      .replace(rankMath ? RANK_MATH_VARIABLE : YOAST_VARIABLE, fill)
      .replace(/\s+/g, ' ')
      .trim(),
    noindex: isHidden || null,
  }
}
