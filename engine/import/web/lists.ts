import { meaningOf } from '../../content/structure/outline/headings.js'
import { descendants, type Element, textOf } from '../markdown/tree.js'
import { isLabel } from '../read/lines.js'
import { shownText } from './microdata.js'

/** A post may talk about its ingredients before its card lists them, but not this often. */
const MOST_HEADINGS = 5

const isHeading = ({ tagName }: Element): boolean => /^h[1-6]$/.test(tagName)

/** The name above a group's list, with the colon that marks it as one. */
function nameIn(element: Element): string {
  if (!isHeading(element) && element.tagName !== 'p') return ''
  const text = shownText(element, true).trim()
  const isBold = descendants([element]).some(
    (it) => /^(strong|b)$/.test(it.tagName) && textOf(it).trim() === text,
  )
  return isLabel(text, isBold || isHeading(element)) ? text.replace(/[:：]?$/, ':') : ''
}

const isInList = ({ parentNode: parent }: Element): boolean =>
  !!parent && 'tagName' in parent && (/^[uo]l$/.test(parent.tagName) || isInList(parent))

function linesUnder(heading: Element, elements: Element[]): string[] {
  const lines: string[] = []
  let name = ''
  for (const it of elements.slice(elements.indexOf(heading) + 1)) {
    if (isHeading(it) && it.tagName <= heading.tagName) break
    if (/^(footer|nav|aside|form)$/.test(it.tagName)) break
    if (isInList(it)) continue
    if (/^[uo]l$/.test(it.tagName)) {
      lines.push(name, shownText(it))
      name = ''
    } else name = nameIn(it) || name
  }
  return lines.flatMap((it) => it.split('\n')).filter((line) => line.trim())
}

/** What a page lists under each heading that announces a topic, with the names of its groups. */
export const listsUnder = (elements: Element[], topic: string): string[][] =>
  elements
    .filter((it) => {
      const meaning = isHeading(it) && meaningOf(shownText(it, true).trim())
      return meaning && meaning.exact && meaning.topic === topic
    })
    .slice(0, MOST_HEADINGS)
    .map((heading) => linesUnder(heading, elements))
