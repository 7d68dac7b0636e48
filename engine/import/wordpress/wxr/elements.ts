import { Parser } from 'htmlparser2'
import { siteError } from '../../../common/problems.js'
import { exportText } from './text.js'

export interface XmlElement {
  /** With WordPress's usual prefix, whichever the file uses. */
  name: string
  attributes: Record<string, string>
  text: string
  children: XmlElement[]
}

const NAMESPACES: [string, RegExp][] = [
  ['wp', /^https?:\/\/wordpress\.org\/export\/\d\.\d\/?$/],
  ['excerpt', /^https?:\/\/wordpress\.org\/export\/\d\.\d\/excerpt\/?$/],
  ['content', /^https?:\/\/purl\.org\/rss\/1\.0\/modules\/content\/?$/],
  ['dc', /^https?:\/\/purl\.org\/dc\/elements\/1\.1\/?$/],
]
/** The deepest that is read, a comment's meta value, lies at 6. */
const MAX_DEPTH = 20
const AGAIN = 'In WordPress, choose Tools > Export > All content, and download the file again.'

/**
 * The children of an export's `<channel>`, one at a time. Only XML's own entities are known, and a
 * DTD is never read. Throws at the end if the file is no export, or not a whole one.
 */
export async function* channelElements(file: string): AsyncGenerator<XmlElement> {
  const prefixes = new Map<string, string>()
  const open: XmlElement[] = []
  const ready: XmlElement[] = []
  let isExport = false
  let isWhole = false
  const isInChannel = (): boolean => open[0]?.name === 'rss' && open[1]?.name === 'channel'

  const parser = new Parser(
    {
      onopentag(written, attributes) {
        for (const [key, value] of Object.entries(attributes)) {
          if (!key.startsWith('xmlns:')) continue
          const usual = NAMESPACES.find(([, uri]) => uri.test(value.trim()))?.[0]
          prefixes.set(key.slice('xmlns:'.length), usual ?? 'other')
        }
        const name = written.replace(/^[^:]+(?=:)/, (prefix) => prefixes.get(prefix) ?? prefix)
        const element = { name, attributes, text: '', children: [] }
        if (name === 'rss') isWhole = false
        const isKept = open.length > 2 && open.length < MAX_DEPTH && isInChannel()
        if (isKept) open.at(-1)?.children.push(element)
        open.push(element)
      },
      ontext(text) {
        const element = open.at(-1)
        if (element && open.length > 2 && isInChannel()) element.text += text
      },
      onclosetag(_, isImplied) {
        const element = open.pop()
        if (element?.name === 'rss') isWhole = !isImplied
        if (!element || open.length !== 2 || !isInChannel()) return
        isExport ||= element.name === 'wp:wxr_version'
        ready.push(element)
      },
    },
    { xmlMode: true },
  )
  for await (const text of exportText(file)) {
    parser.write(text)
    yield* ready.splice(0)
  }
  parser.end()
  if (!isExport) throw siteError(file, `This is not a WordPress export. ${AGAIN}`)
  if (!isWhole) {
    throw siteError(
      file,
      `This export is cut off before its end, so nothing was imported. ${AGAIN}`,
    )
  }
}

export const childrenOf = (element: XmlElement, name: string): XmlElement[] =>
  element.children.filter((child) => child.name === name)

/** The text of the first child with this name. */
export function textOf(element: XmlElement, name: string): string {
  const text = element.children.find((child) => child.name === name)?.text ?? ''
  return text.trim()
}
