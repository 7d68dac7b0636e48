import type { Token } from 'markdown-it'
import { changed } from '../markdown/markdown.js'

const isBlock = ({ type }: Token): boolean => type === 'html_block'
const isSeen = ({ type, content }: Token): boolean =>
  !type.endsWith('break') && (type !== 'text' || content.trim() !== '')

function trimmed(children: Token[]): Token[] {
  const kept = children.slice(
    Math.max(0, children.findIndex(isSeen)),
    children.findLastIndex(isSeen) + 1,
  )
  const [first, last] = [kept[0], kept.at(-1)]
  if (first?.type === 'text') first.content = first.content.trimStart()
  if (last?.type === 'text') last.content = last.content.trimEnd()
  return kept
}

/** Divides each paragraph that has blocks among its inline tokens. */
export function splitParagraphs(tokens: Token[]): Token[] {
  const result: Token[] = []
  const moved = new Set<Token>()
  for (const close of tokens) {
    const [open, inline] = [result.at(-2), result.at(-1)]
    if (close.type !== 'paragraph_close' || !open || !inline?.children?.some(isBlock)) {
      result.push(close)
      continue
    }
    result.length -= 2
    let run: Token[] = []
    const endParagraph = (): void => {
      const children = trimmed(run)
      if (children.length > 0) {
        result.push(changed(open, {}), changed(inline, { children }), changed(close, {}))
      }
      run = []
    }
    for (const child of inline.children) {
      if (!isBlock(child)) {
        run.push(child)
        continue
      }
      endParagraph()
      // Content of one paragraph gets no <p>, as in a tight list, so it fits in any element.
      const [before, ...last] = result.slice(-4)
      const isOnly = before && moved.has(before) && last[0]?.type === 'paragraph_open'
      if (isOnly && child.content.startsWith('</'))
        for (const it of last) it.hidden = it.nesting !== 0
      if (!child.content.startsWith('</')) moved.add(child)
      result.push(Object.assign(child, { block: true, level: open.level, map: open.map }))
    }
    endParagraph()
  }
  return result
}
