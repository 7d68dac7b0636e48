import { jsonrepair } from 'jsonrepair'
import { decodeEntities } from '../../formats/markdown/markdown.js'
import { attribute, descendants, parse, textOf } from '../markdown/tree.js'
import { addressOf, type Data } from '../read/values.js'
import { listsUnder } from './lists.js'
import { microdataOf } from './microdata.js'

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
  /** The lines that are listed under each heading that announces the topic. */
  listsUnder(topic: string): string[][]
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
    listsUnder: (topic) => listsUnder(elements, topic),
  }
}
