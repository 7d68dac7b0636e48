import type { Token } from 'markdown-it'
import { changed } from '../../formats/markdown/markdown.js'
import { inlineText, plainText } from '../../formats/markdown/plain-text.js'
import { meaningOf as meaningOfKey } from '../../settings/key-names.js'
import type { Settings } from '../../settings/settings.js'
import { isNutrient } from '../front-matter/nutrition.js'
import { isStepNumber, meaningOf } from '../structure/outline/headings.js'
import { blocksOf, isHeading, runsOf } from '../structure/tokens/units.js'

type Block = [Token, ...Token[]]

const NAME = String.raw`[^\p{L}\p{N}]{0,4}(\p{L}[^\s\d:：.!?,]*(?: [^\s\d:：.!?,]+){0,2})`
const EMPTY_LABEL = new RegExp(`^${NAME} ?[:：]$`, 'u')
const LABELLED = new RegExp(`^${NAME} ?[:：](?!//)`, 'u')
const SHORT_NAME = new RegExp(`^${NAME}[:：]?$`, 'u')
const FACT =
  /^(servings|yield|\w+Time|difficulty|calories|cuisine|category|tags|author|source\w*|rating)$/
/** Tokens that show nothing of their own. */
const FRAME =
  /^(\w+_list|list_item|paragraph|blockquote|strong|em|heading|callout\w*)_(open|close)$|break$|^callout_label$/

const isBare = (token: Token): boolean =>
  token.type === 'inline'
    ? (token.children ?? []).every(isBare)
    : (token.type === 'text' && token.content !== '\xa0') || FRAME.test(token.type)

const hasWords = ({ type, content, children }: Token): boolean =>
  type === 'text' ? /[^\s[\]]/.test(content) : (children?.some(hasWords) ?? false)

/** Only a checkbox is nothing too, and so is a comment. */
const isEmpty = (tokens: Token[]): boolean =>
  !tokens.some(hasWords) &&
  tokens.every((it) => isBare(it) || isComment(it)) &&
  /^(\[ ?\])?$/.test(plainText(tokens))

const isComment = ({ type, content }: Token): boolean =>
  type === 'html_block' && /^\s*<!--(?:(?!-->)[^])*-->\s*$/.test(content)

const isOverNothing = (heading: Block, next: Block | undefined): boolean =>
  !next || (isHeading(next) && next[0].tag <= heading[0].tag)

/** Without its empty rows, or nothing if only its head is left and that has no number. */
function filledTable(table: Block): Token[] {
  const [head = [], ...rows] = blocksOf(table.filter(({ tag }) => !/^t(able|head|body)$/.test(tag)))
  const empty = rows.filter((row) => isEmpty(row.filter(({ type }) => type === 'inline')))
  const isBlank = empty.length > 0 && empty.length === rows.length && !/\d/.test(plainText(head))
  const spent = new Set(empty.flat())
  return isBlank ? [] : table.filter((token) => !spent.has(token))
}

/** Leaves out the empty headings, list items, rows and labels of a template that was not filled in. */
export function withoutUnfilled(tokens: Token[], settings: Settings): Token[] {
  const topicOf = (text: string) => {
    const meaning = meaningOf(text, settings.headings)
    return meaning?.exact ? meaning.topic : undefined
  }
  const isFact = (name: string) =>
    isNutrient(name) || FACT.test(meaningOfKey(name, settings.keys)?.key ?? '')
  const isKnown = (text: string) =>
    !!topicOf(text) || (SHORT_NAME.test(text) && !!meaningOfKey(text))
  let isTemplate = false

  /** The lines that stay. A label stays while what follows it may be its value or its group. */
  function filled<Line>(
    lines: Line[],
    textOf: (line: Line) => string,
    isLast: boolean,
    isList = false,
  ): Line[] {
    let next: string | undefined = isLast || isList ? undefined : ''
    const isForm =
      isLast && lines.length > 1 && lines.every((line) => EMPTY_LABEL.test(textOf(line)))
    const kept = lines.toReversed().filter((line) => {
      const text = textOf(line)
      const name = EMPTY_LABEL.exec(text)?.[1]
      const isBlank =
        name !== undefined && (isFact(name) || (isLast && next === undefined && !!topicOf(name)))
      if (isForm || (isBlank && (next === undefined || LABELLED.test(next)))) return false
      next = text
      return true
    })
    isTemplate ||= kept.length < lines.length
    return kept.reverse()
  }

  function filledList([open, ...rest]: Block, isLast: boolean): Token[] {
    const all = blocksOf(rest.slice(0, -1))
    const items = all.filter((item) => !isEmpty(item))
    isTemplate ||= items.length < all.length
    const textOf = (item: Block) => (item.length === 5 && item.every(isBare) ? plainText(item) : '')
    const kept = filled(items, textOf, isLast, true)
    return kept.length > 0 ? [open, ...kept.flat(), ...rest.slice(-1)] : []
  }

  function filledParagraph(block: Block, isLast: boolean): Token[] {
    const [open, inline, close] = block
    if (!inline?.children || !close || !/[:：]/.test(inline.content)) return block
    let depth = 0
    const startsLine = (token: Token) => token.type.endsWith('break') && depth === 0
    const lines = runsOf(
      inline.children,
      (before, next) => ((depth += before.nesting), !startsLine(next)),
    )
    const kept = filled(lines, (line) => inlineText(line) + (line.every(isBare) ? '' : '…'), isLast)
    if (kept.length === lines.length) return block
    const children = kept.flat().slice(kept[0] === lines[0] ? 0 : 1)
    const content = inline.content
      .split('\n')
      .filter((_, at) => kept.some((it) => it === lines[at]))
    return kept.length > 0
      ? [open, changed(inline, { children, content: content.join('\n') }), close]
      : []
  }

  function filledBlock(block: Block, isLast: boolean): Token[] {
    const [{ type }] = block
    if (type.endsWith('list_open')) return filledList(block, isLast)
    if (type === 'table_open') return filledTable(block)
    if (type !== 'html_block' && isEmpty(block)) return []
    return type === 'paragraph_open' ? filledParagraph(block, isLast) : block
  }

  const kept: Block[] = []
  const blocks = blocksOf(tokens)
  for (const block of blocks.toReversed()) {
    const next = kept.at(-1)?.[0].type === 'hr' ? kept.at(-2) : kept.at(-1)
    const isLast = !next || (isHeading(next) && isKnown(plainText(next)))
    const [first, ...rest] = filledBlock(block, isLast)
    if (first) kept.push([first, ...rest])
  }

  const seen = kept.filter((block) => block[0].type !== 'hr' && !isComment(block[0]))
  if (!seen.some((block, at) => isHeading(block) && isOverNothing(block, seen[at - 1]))) {
    return kept.reverse().flat()
  }
  // In "## Serves", "## Four" and in "## Tools", "### Wok", "### Lid", the headings are the content.
  const values = new Set<Token>()
  for (const run of runsOf(blocks, (before, next) => isHeading(before) && isHeading(next))) {
    if (!isHeading(run[0])) continue
    let label: Block | undefined
    for (const block of run) {
      const text = plainText(block)
      const isValue = label && (label[0].tag < block[0].tag || isFact(plainText(label)))
      // What follows the last heading of a run may be an unfilled list.
      const isOverMore = block === run.at(-1) && block !== blocks.at(-1)
      if (isKnown(text)) label = block
      else if (label && isValue && !isOverMore && !isStepNumber(text))
        values.add(label[0]).add(block[0])
    }
  }
  const dropped = new Set<Block>()
  for (const mayBeAny of [false, true]) {
    let next: Block | undefined
    let isNumbered = false
    for (const block of seen.filter((it) => !dropped.has(it))) {
      const text = isHeading(block) ? plainText(block) : ''
      // "Ingredients" may stand over "For the dough" of the same size.
      const isOverGroup =
        next && /ingredients|steps/.test(topicOf(text) ?? '') && !isKnown(plainText(next))
      const isName =
        (isKnown(text) && !/\d/.test(text)) ||
        (mayBeAny &&
          isTemplate &&
          (SHORT_NAME.test(text) || (isStepNumber(text) && text.length < 11)))
      // "Notes" keeps a numbered list under some other heading out of the steps before it.
      const endsSteps = topicOf(text) === 'other' && isNumbered && next && !isKnown(plainText(next))
      isNumbered = text
        ? isNumbered || isStepNumber(text)
        : block[0].type === 'ordered_list_open' || isStepNumber(plainText(block))
      const isSaid = isOverGroup || endsSteps || values.has(block[0]) || !block.every(isBare)
      if (text && isOverNothing(block, next) && isName && !isSaid) dropped.add(block)
      else next = block
    }
    isTemplate ||= dropped.size > 0
  }
  return kept
    .filter((block) => !dropped.has(block))
    .reverse()
    .flat()
}
