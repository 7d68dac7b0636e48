import type { Token } from 'markdown-it'
import { parseFragment } from 'parse5'
import { MARKUP } from '../formats/html/sanitize.js'
import { offsets } from '../formats/markdown/link-syntax.js'
import { ADDRESSES, isInternal, SRCSET } from '../formats/markdown/targets.js'
import type { Reference } from './recipe.js'

export { linkSyntax } from '../formats/markdown/link-syntax.js'

/** Gives the lines of positions in a text. They must be asked for in order. */
function lineCounter(text: string, first: number): (offset: number) => number {
  let line = first
  let next = text.indexOf('\n')
  return (offset) => {
    for (; next !== -1 && next < offset; line++) next = text.indexOf('\n', next + 1)
    return line
  }
}

function* inHtml(html: string, firstLine: number): Generator<Reference> {
  const lineOf = lineCounter(html, firstLine)
  for (const { 0: tag, 1: slash, 2: element = '', index } of html.matchAll(MARKUP)) {
    const wanted = ADDRESSES.get(element.toLowerCase())
    if (!wanted || slash) continue
    const [node] = parseFragment(tag, { sourceCodeLocationInfo: true }).childNodes
    if (!node || !('attrs' in node)) continue
    for (const { name, value } of node.attrs.filter(({ name }) => wanted.includes(name))) {
      const line = lineOf(index + (node.sourceCodeLocation?.attrs?.[name]?.startOffset ?? 0))
      const isPicture = node.tagName === 'img' || name === 'srcset' || name === 'poster'
      const targets = name === 'srcset' ? [...value.matchAll(SRCSET)].map((it) => it[1]) : [value]
      for (const target of targets) if (target) yield { target, line, isPicture }
    }
  }
}

function* inTokens(tokens: Token[], firstLine: number): Generator<Reference> {
  let blockLine = firstLine
  for (const token of tokens) {
    if (token.map) blockLine = firstLine + token.map[0]
    if (token.type === 'html_block') yield* inHtml(token.content, blockLine)
    if (!token.children) continue
    const lineOf = lineCounter(token.content, blockLine)
    for (const child of token.children) {
      const isPicture = child.type === 'image'
      if (child.type === 'html_inline')
        yield* inHtml(child.content, lineOf(offsets.get(child) ?? 0))
      else if (isPicture || child.type === 'link_open') {
        const target = String(child.attrGet(isPicture ? 'src' : 'href') ?? '')
        yield { target, line: lineOf(offsets.get(child) ?? 0), isPicture }
      }
    }
  }
}

/** The links and pictures that point within the site. `firstLine` is where the Markdown starts. */
export function findReferences(tokens: Token[], firstLine: number): Reference[] {
  return [...inTokens(tokens, firstLine)].filter(({ target }) => isInternal(target))
}
