import type { Token } from 'markdown-it'
import { changed, parseMarkdown } from '../../../formats/markdown/markdown.js'
import { plainText } from '../../../formats/markdown/plain-text.js'
import { meaningOf, type OwnHeadings } from '../outline/headings.js'
import { endsSentence } from '../outline/line-tests.js'
import { splitAtCommas } from '../outline/recipemd.js'
import { headingTokens, listTokens, textToken } from './made-tokens.js'
import { withoutQuotes } from './quoted-lists.js'
import { fromRawHtml } from './raw-lists.js'
import { blocksOf, isHeading, itemsOf, runsOf } from './units.js'

type Block = [Token, ...Token[]]

const LABELLED = /^[*_]*([^:：*_\n]{2,30})[*_]*[:：][*_]*\s*(\S.*)$/
const PLAIN_CODE = /^(text|txt|plain)?$/
const RAW_HEADING = /<h[1-6][^>]*>(.{1,200}?)<\/h/gis

function exactTopic(text: string, own: OwnHeadings): string | undefined {
  const meaning = meaningOf(text, own)
  return meaning?.exact ? meaning.topic : undefined
}

/** An outline, in which "Ingredients" is a bullet over a list, as headings and lists. */
function fromOutline(list: Block, own: OwnHeadings): Token[] | null {
  if (!list.some(({ type, level }) => level > 0 && type.endsWith('list_open'))) return null
  const items = itemsOf(list).map(({ tokens }, at) => {
    const isOver = tokens[0]?.type === 'paragraph_open' && tokens.length > 3
    return { tokens, at, topic: isOver && exactTopic(plainText(tokens.slice(0, 3)), own) }
  })
  if (!items.some(({ topic }) => topic === 'ingredients')) return null
  const whole = blocksOf(list.slice(1, -1))
  return runsOf(items, (before, next) => !before.topic && !next.topic).flatMap((run) => {
    const [{ topic, tokens }] = run
    if (topic) return [...headingTokens(tokens[1]?.children ?? []), ...tokens.slice(3)]
    return [changed(list[0], {}), ...run.flatMap(({ at }) => whole[at] ?? []), ...list.slice(-1)]
  })
}

/** "Ingredients: a, b" as a heading over a list, and "Method: Stir." as one over its text. */
function fromLabels([, inline]: Block, own: OwnHeadings, inRecipe: boolean): Token[] | null {
  if (!inline || !/[:：]/.test(inline.content)) return null
  // Links and raw HTML would not survive a second parse.
  if (inline.children?.some(({ type }) => /^(html|link|image|footnote)/.test(type))) return null
  let found = false
  const lines = inline.content.split('\n').map((line, at, all) => {
    const [, label = '', rest = ''] = LABELLED.exec(line.trim()) ?? []
    const topic = /\p{L}/u.test(rest) && exactTopic(label, own)
    if (topic === 'steps' && (found || inRecipe) && /[.!。]$/.test(rest)) {
      found = true
      return `\n## ${label}\n\n${rest}`
    }
    const isWrapped = /^[\p{Ll}\d]/u.test(all[at + 1] ?? '')
    if (topic !== 'ingredients' || isWrapped || /[.!?] \p{Lu}/u.test(rest)) return line
    const items = splitAtCommas(rest.replace(/[，、]/g, ', '))
    if (items.length < 2 || items.some((item) => /\([^)]*$/.test(item))) {
      return line
    }
    found = true
    return `\n## ${label}\n\n${items.map((item) => `- ${item}\n`).join('')}`
  })
  return found ? parseMarkdown(lines.join('\n')) : null
}

function fromCode({ content, info }: Token): Token[] | null {
  if (!PLAIN_CODE.test(info.trim())) return null
  const lines = content.split('\n').map((line) => line.trim().replace(/^[-*+]\s+/, ''))
  const items = lines.filter(Boolean).map((line) => [textToken(line)])
  return items.length > 0 ? listTokens(items) : null
}

/** Indented steps: one a line, unless they have marks, gaps or wrapped sentences. */
function stepsFromCode(code: Token): Token[] | null {
  const lines = code.content
    .trim()
    .split('\n')
    .map((line) => line.trim())
  const isMarkdown = lines.some((line) => /^(?:$|[-*+] |\d+[.)] )/.test(line) || endsSentence(line))
  if (!isMarkdown || !PLAIN_CODE.test(code.info.trim())) return fromCode(code)
  const tokens = parseMarkdown(lines.join('\n'))
  // Links and raw HTML would be neither checked nor sanitized.
  const isPlain = ({ type }: Token) => !/^(html|link|image|footnote)/.test(type)
  return tokens.every((it) => [it, ...(it.children ?? [])].every(isPlain)) ? tokens : fromCode(code)
}

/** A recipe's body with its rarer ways of writing a list turned into headings and lists. */
export function reshape(written: Token[], own: OwnHeadings = {}): Token[] {
  const tokens = withoutQuotes(written, own)
  const blocks = blocksOf(tokens)
  const topicOf = (block: Block) => meaningOf(plainText(block), own)?.topic
  const hasHeading = blocks.some((block) => isHeading(block) && topicOf(block) === 'ingredients')
  let above: Block | undefined
  let isReshaped = false

  function reshaped(block: Block, before: Block | undefined): Token[] | null {
    const [first] = block
    if (first.type === 'fence' || first.type === 'code_block') {
      const isUnder = before && (isHeading(before) || before[0].type === 'paragraph_open')
      const topic = isUnder && exactTopic(plainText(before), own)
      if (topic === 'steps') return hasHeading || isReshaped ? stepsFromCode(first) : null
      return topic === 'ingredients' ? fromCode(first) : null
    }
    if (first.type === 'html_block') {
      const names = [...first.content.matchAll(RAW_HEADING)].map(([, html = '']) =>
        exactTopic(html.replace(/<[^>]*>/g, ''), own),
      )
      const isList = /^\s*<([uo]l|h\d)\b/i.test(first.content)
      const topics = [...names, isList && above && topicOf(above)]
      const isWanted = topics.some((topic) => topic === 'ingredients' || topic === 'steps')
      return isWanted || (isList && isReshaped) ? fromRawHtml(first.content) : null
    }
    if (hasHeading) return null
    if (first.type === 'bullet_list_open') return fromOutline(block, own)
    return first.type === 'paragraph_open' ? fromLabels(block, own, isReshaped) : null
  }

  const made = blocks.map((block, at) => {
    if (isHeading(block)) above = block
    const other = reshaped(block, blocks[at - 1])
    isReshaped ||= other !== null
    return other ?? block
  })
  return isReshaped ? made.flat() : tokens
}
