import type { Block, Item } from '../../recipe.js'

type List = Extract<Block, { type: 'list' }>

const NUMBER = /^[(（]?(\d{1,3}) ?[.)、）．](?!\d)\s*(?=\S)/
const DASH = /^([-–—*])\s+(?=\S)/
/** What Markdown makes of "- 2. Fry". */
const LONE_ITEM = /^<ol(?: start="(\d+)")?>\n<li>((?:(?!<li>).)*)<\/li>\n<\/ol>$/s

/** An item without the mark that it starts with, which may be in emphasis. */
function unmarked({ html, text }: Item, pattern: RegExp): { mark: string; item: Item } | null {
  const [typed, mark = ''] = pattern.exec(text) ?? []
  const tags = /^(?:<(?:p|strong|em|b|i)>)*/.exec(html)?.[0] ?? ''
  if (!typed || !html.startsWith(typed.trim(), tags.length)) return null
  const rest = (tags + html.slice(tags.length + typed.trim().length).trimStart()).replace(
    /^(<p>)?<(\w+)><\/\2>\s*/,
    '$1',
  )
  return { mark, item: { html: rest, text: text.slice(typed.length) } }
}

function unnumbered(item: Item): ReturnType<typeof unmarked> {
  const [, mark = '1', html] = LONE_ITEM.exec(item.html) ?? []
  return html ? { mark, item: { ...item, html } } : unmarked(item, NUMBER)
}

/** Steps whose typed numbers count up, as a numbered list. Those at the end may have none. */
function withoutTypedNumbers(list: List): List {
  const read = list.items.map(unnumbered)
  const start = Number(read[0]?.mark)
  const count = read.findLastIndex(Boolean) + 1
  const isCounted =
    count * 2 > read.length &&
    read.slice(0, count).every((it, at) => Number(it?.mark) === start + at) &&
    list.items.slice(count).every(({ text }) => !/^\d/.test(text))
  if (!isCounted) return list
  const items = list.items.map((item, at) => read[at]?.item ?? item)
  return { ...list, style: 'numbers', start, items }
}

/** Lines that each start with a typed dash, as a list with bullets. */
function withoutTypedDashes(list: List): List {
  const items = list.items.flatMap((item) => unmarked(item, DASH)?.item ?? [])
  const isDashed = list.style === 'plain' && items.length === list.items.length
  return isDashed ? { ...list, style: 'bullets', items } : list
}

/** Blocks in which no line has a mark of its own beside that of its list. */
export const withoutTypedMarks = (blocks: Block[], kind: 'ingredients' | 'steps'): Block[] =>
  blocks.map((block) => {
    if (block.type !== 'list') return block
    return withoutTypedDashes(kind === 'steps' ? withoutTypedNumbers(block) : block)
  })
