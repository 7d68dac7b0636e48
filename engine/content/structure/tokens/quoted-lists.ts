import type { Token } from 'markdown-it'
import { plainText } from '../../../formats/markdown/plain-text.js'
import { isRemark, meaningOf, type OwnHeadings } from '../outline/headings.js'
import { areMeasured, endsSentence } from '../outline/line-tests.js'
import { blocksOf, isHeading, itemsOf, runsOf } from './units.js'

type Block = [Token, ...Token[]]

const isList = ([{ type }]: Block): boolean => type.endsWith('list_open')
const isParagraph = ([{ type }]: Block): boolean => type === 'paragraph_open'
const innerOf = (quote: Block): Block[] => blocksOf(quote.slice(1, -1))

/** A quotation that is no remark. */
const isQuote = (block: Block): boolean =>
  block[0].type === 'blockquote_open' && !isRemark(plainText(block))

/** The lines of a list or of a paragraph. */
const linesOf = (block: Block): string[] =>
  isList(block) ? itemsOf(block).map(({ text }) => text) : (block[1]?.content.split('\n') ?? [])

const listsAmounts = (block: Block): boolean =>
  linesOf(block).length > 1 && areMeasured(linesOf(block)) && !linesOf(block).every(endsSentence)

/** A body without the quotation marks around its ingredients and steps. Other quotations stay. */
export function withoutQuotes(tokens: Token[], own: OwnHeadings): Token[] {
  if (!tokens.some(({ type }) => type === 'blockquote_open')) return tokens
  function topicOf(block: Block): string | undefined {
    const text = isHeading(block) || isParagraph(block) ? plainText(block) : ''
    const meaning = text && !endsSentence(text) ? meaningOf(text, own) : null
    return isHeading(block) || meaning?.exact ? meaning?.topic : undefined
  }
  const blocks = blocksOf(tokens)
  const hasOwnList = blocks.some(
    (it) => topicOf(it) === 'ingredients' || (isList(it) && listsAmounts(it)),
  )
  let above: { topic: string; tag: string } | undefined
  let isQuoted = false

  return runsOf(blocks, (_, next) => !isHeading(next) && !topicOf(next)).flatMap((section) => {
    const [first] = section
    const topic = topicOf(first)
    if (topic) above = { topic, tag: isHeading(first) ? first[0].tag : 'h2' }
    else if (first[0].tag <= (above?.tag ?? '')) above = undefined
    const hasList = section.some((it) => isList(it) || it[0].tag === 'table')

    function holdsRecipe(quote: Block, at: number): boolean {
      const inner = innerOf(quote)
      if (!hasOwnList && inner.some((it) => topicOf(it) === 'ingredients')) return true
      if (isQuoted && inner.some((it) => topicOf(it) === 'steps')) return true
      if (hasList) return false
      if (above?.topic === 'ingredients') return inner.some((it) => isList(it) || listsAmounts(it))
      if (above?.topic === 'steps') {
        const isAlone = section.slice(1).every(isQuote)
        return isAlone ? inner.some(isList) || topic === 'steps' : at === 1 && inner.some(isList)
      }
      if (above || (hasOwnList && !isQuoted)) return false
      return inner.some((it) => isList(it) && (isQuoted || listsAmounts(it)))
    }

    return section.flatMap((block, at) => {
      if (!isQuote(block) || !holdsRecipe(block, at)) return block
      isQuoted = true
      return block.slice(1, -1)
    })
  })
}
