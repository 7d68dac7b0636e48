import { jsonrepair } from 'jsonrepair'
import { meaningOf } from '../../content/structure/outline/headings.js'
import { decodeEntities } from '../../formats/markdown/markdown.js'
import { attribute, descendants, type Element, parse, textOf } from '../markdown/tree.js'
import { addressOf, type Data } from '../read/values.js'
import { microdataOf, shownText } from './microdata.js'

/** What a page says to programs. */
export interface Page {
  jsonLd: unknown[]
  microdata: Data[]
  /** Its own address, if it states one. */
  url: string
  base: string
  title: string
  siteName: string
  image: string
  /** The lines of the first list under a heading that announces the topic. */
  listUnder(topic: string): string[]
}

/** What old templates put around a script's text. */
const WRAPPING =
  /^(?:\/\/ ?|\/\* ?)?(?:<!\[CDATA\[|<!--)(?: ?\*\/)?|(?:\/\/ ?|\/\* ?)?(?:\]\]>|-->)(?: ?\*\/)?$/g

/** Repairing takes more than linear time. */
const MOST_REPAIRED = 100_000

/** Sites write their JSON with templates, which leave raw line ends, quotes and stray commas. */
function readJson(written: string): unknown {
  const text = written.trim().replace(WRAPPING, '').trim().replace(/;$/, '')
  const plain = (/^\s*[[{][\s{]*&/.test(text) ? decodeEntities(text) : text).replace(
    /(?![\t\n\r])\p{Cc}/gu,
    ' ',
  )
  const withLines = () =>
    plain.replace(/"(?:[^"\\]|\\[^]|\\$)*(?:"|$)/g, (it) =>
      it.replace(/\r?\n|\r/g, '\\n').replaceAll('\t', ' '),
    )
  const repaired = () =>
    plain.length < MOST_REPAIRED && /recipe/i.test(plain) ? jsonrepair(plain) : ''
  for (const mend of [() => text, withLines, repaired]) {
    try {
      return JSON.parse(mend())
    } catch {
      continue
    }
  }
  return null
}

function listUnder(elements: Element[], topic: string): string[] {
  const isHeading = ({ tagName }: Element) => /^h[1-6]$/.test(tagName)
  const start = elements.findIndex((it) => {
    const meaning = isHeading(it) && meaningOf(textOf(it).trim())
    return meaning && meaning.exact && meaning.topic === topic
  })
  const rank = elements[start]?.tagName
  if (!rank) return []
  const below = elements.slice(start + 1)
  const end = below.findIndex(
    (it) => (isHeading(it) && it.tagName <= rank) || /^(footer|nav|aside|form)$/.test(it.tagName),
  )
  const lists = below.slice(0, end < 0 ? undefined : end).filter((it) => /^[uo]l$/.test(it.tagName))
  return lists
    .filter((it) => it.parentNode?.nodeName !== 'li')
    .flatMap((it) => shownText(it).split('\n'))
    .filter((line) => line.trim())
}

export function readPage(html: string): Page {
  // Within a fragment these two tags are dropped, and a Recipe's scope may be on either.
  const tree = parse(html.replace(/<(?:html|body)(?=\s[^<>]*itemtype)/gi, '<page-root'))
  const elements = descendants(tree)
  const named = (tag: string) => elements.filter(({ tagName }) => tagName === tag)
  const stated = (tag: string, key: string, name: string, value: string): string =>
    named(tag).flatMap((it) => (attribute(it, key) === name ? attribute(it, value) : []))[0] ?? ''
  const meta = (name: string) => stated('meta', 'property', name, 'content')
  const savedFrom = /<!-- saved from url=\(\d+\)(\S+)/.exec(html.slice(0, 1000))?.[1]
  const addresses = [stated('link', 'rel', 'canonical', 'href'), meta('og:url'), savedFrom]
  const [heading] = [...named('h1'), ...named('title')]
  return {
    jsonLd: named('script')
      .filter((it) => /ld\+json/i.test(attribute(it, 'type')))
      .map((it) => readJson(textOf(it))),
    microdata: microdataOf(tree),
    url: addresses.map((it) => addressOf(it)).find(Boolean) ?? '',
    base: named('base').map((it) => attribute(it, 'href'))[0] ?? '',
    title: heading ? textOf(heading) : '',
    siteName: meta('og:site_name'),
    image: meta('og:image'),
    listUnder: (topic) => listUnder(elements, topic),
  }
}
