import type { Token } from 'markdown-it'
import { plainText } from '../formats/markdown/plain-text.js'
import { readFact } from './structure/fact-line.js'
import { isCredit, meaningOf, type OwnHeadings } from './structure/outline/headings.js'
import { endsSentence, lengthOf } from './structure/outline/line-tests.js'

const textAt = (tokens: Token[], at: number): string => plainText(tokens.slice(at, at + 3))

function headingsIn(tokens: Token[]): { at: number; tag: string }[] {
  const headings: { at: number; tag: string }[] = []
  tokens.forEach(({ type, level, tag }, at) => {
    if (type === 'heading_open' && level === 0) headings.push({ at, tag })
  })
  return headings
}

/** The first heading is the title, unless it is one section of several. */
function titleHeadingAt(tokens: Token[], own: OwnHeadings): number {
  const [first, ...others] = headingsIn(tokens)
  if (!first) return -1
  const meaningAt = (at: number) => meaningOf(textAt(tokens, at), own)
  const meaning = meaningAt(first.at)
  const isHighest = others.every(({ tag }) => tag > first.tag)
  const isOverList = tokens[first.at + 3]?.type.endsWith('list_open')
  const isSection = meaning?.exact && meaning.topic !== 'other'
  if (isSection && (first.tag !== 'h1' || !isHighest || isOverList)) return -1
  if (first.tag === 'h1') return first.at
  if (plainText(tokens.slice(0, first.at)) || meaning?.exact) return -1
  if (meaning?.topic === 'ingredients' && isOverList) return -1
  const next = others[0] && meaningAt(others[0].at)
  const isOverRecipe = next?.topic === 'ingredients' && next.exact && others[0]?.tag === first.tag
  return isHighest || isOverRecipe ? first.at : -1
}

/** In a file without headings, a short line that stands alone above a plain "Ingredients". */
function titleLineAt(tokens: Token[], own: OwnHeadings): number {
  const line = tokens[0]?.type === 'paragraph_open' ? textAt(tokens, 0) : ''
  if (
    !line ||
    lengthOf(line) > 8 ||
    endsSentence(line) ||
    /[\n:：]/.test(tokens[1]?.content ?? '')
  ) {
    return -1
  }
  if (meaningOf(line, own)?.exact || isCredit(line.replace(' ', ':')) || /^by /i.test(line))
    return -1
  if (readFact(line, { keys: {} }) || headingsIn(tokens).length > 0) return -1
  const isLabel = ({ type, level, content }: Token) => {
    const meaning = type === 'inline' && level === 1 && meaningOf(content.split('\n')[0] ?? '', own)
    return meaning && meaning.exact && meaning.topic === 'ingredients'
  }
  return tokens.some(isLabel) ? 0 : -1
}

/**
 * The title from front matter, else from the first heading. The theme prints the title, so a
 * heading that says the same is taken out of the tokens, but for its pictures.
 */
export function takeTitle(
  tokens: Token[],
  stated: string | undefined,
  own: OwnHeadings,
): string | undefined {
  const at = Math.max(titleHeadingAt(tokens, own), titleLineAt(tokens, own))
  const heading = at < 0 ? '' : textAt(tokens, at)
  if (!heading || (stated && stated.toLowerCase() !== heading.toLowerCase())) return stated
  const [open, inline, close] = tokens.splice(at, 3)
  const pictures = inline?.children?.filter(
    ({ type, content }) => type === 'image' || (type === 'html_inline' && /^<img/i.test(content)),
  )
  if (open && inline && close && pictures?.length) {
    Object.assign(open, { type: 'paragraph_open', tag: 'p' })
    Object.assign(close, { type: 'paragraph_close', tag: 'p' })
    inline.children = pictures
    tokens.splice(at, 0, open, inline, close)
  }
  return stated ?? heading
}

/** `tomato-soup` gives "Tomato soup". */
export function titleFromName(name: string): string {
  const words = name.replace(name.includes(' ') ? /_+/g : /[-_]+/g, ' ').trim() || name
  return words.replace(/^./u, (letter) => letter.toUpperCase())
}
