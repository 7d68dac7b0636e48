import { memoize } from '../../common/memoize.js'
import { lineAt } from '../../common/report.js'
import { parseMarkdown } from './markdown.js'

/** Finds a pattern's next match, and never searches the same text twice. */
export type Find = (pattern: string, from: number) => RegExpExecArray | null

export interface Replacement {
  /** Where the text that it replaces ends. */
  end: number
  /** No more lines than it replaces. */
  text: string
}

function finder(text: string): Find {
  const found = new Map<string, RegExpExecArray | null>()
  return (pattern, from) => {
    const known = found.get(pattern)
    if (known === null || (known && known.index >= from)) return known
    const match = Object.assign(new RegExp(pattern, 'g'), { lastIndex: from }).exec(text)
    found.set(pattern, match)
    return match
  }
}

/** Makes a function that says whether a position is in a block of code. Positions must only grow. */
function codeBlocks(text: string): (position: number) => boolean {
  const starts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)]
  const blocks = parseMarkdown(text, { keepsCode: true })
    .filter(({ type }) => type === 'fence' || type === 'code_block')
    .map(({ map }) => (map ?? []).map((line) => starts[line] ?? text.length))
    .sort(([a = 0], [b = 0]) => b - a)
  return (position) => {
    while ((blocks.at(-1)?.[1] ?? Infinity) <= position) blocks.pop()
    return (blocks.at(-1)?.[0] ?? Infinity) <= position
  }
}

/** The indent of a stretch of text that has its lines to itself, and the end of its last line. */
export function ownLines(text: string, start: number, end: number): [string, string] | null {
  const before = (start <= 40 ? '\n' : '') + text.slice(Math.max(0, start - 40), start)
  const indent = /\n([ \t]*)$/.exec(before)?.[1]
  const rest = /^[ \t]*(?:\n|$)/.exec(text.slice(end, end + 40))?.[0]
  return indent === undefined || rest === undefined ? null : [indent, rest]
}

const patternOf = memoize((opening: string) => new RegExp(opening, 'm'))

/**
 * Offers each match of `opening` to `replace`, but for those in code, in HTML comments and after a
 * backslash. Later paragraphs keep their line numbers.
 */
export function rewrite(
  text: string,
  opening: string,
  replace: (mark: RegExpExecArray, find: Find, lineIndex: number) => Replacement | null,
): string {
  if (!patternOf(opening).test(text)) return text
  const [find, isCode] = [finder(text), codeBlocks(text)]
  const endOf = (match: RegExpExecArray | null): number =>
    match ? match.index + match[0].length : text.length
  const marks = new RegExp(String.raw`${opening}|(?<other>\\.|\x60+|<!--|\n(?=\n))`, 'gm')
  let [kept, from, breaks, line, counted] = ['', 0, 0, 0, 0]

  for (let match; (match = marks.exec(text));) {
    const { 0: mark, index: start } = match
    if (isCode(start)) continue
    const after = start + mark.length
    if (!match.groups?.other) {
      line += lineAt(text.slice(counted, start), Infinity) - 1
      counted = start
      const made = replace(match, find, line)
      if (!made) continue
      // What has lines of its own goes with them, or it would divide a list or a table.
      const [indent, rest] = (!made.text && ownLines(text, start, made.end)) || ['', '']
      kept += text.slice(from, start - indent.length) + made.text
      marks.lastIndex = from = made.end + rest.length
      breaks += lineAt(text.slice(start, from), Infinity) - lineAt(made.text, Infinity)
    } else if (mark === '\n') {
      // An empty line takes the line breaks of what was removed before it.
      kept += text.slice(from, start) + '\n'.repeat(breaks)
      from = start
      breaks = 0
    } else if (mark === '<!--') {
      const end = find('-->', after)
      if (end && end.index < endOf(find('<!--', after))) marks.lastIndex = endOf(end)
    } else if (/^`{1,3}$/.test(mark)) {
      const end = find(`(?<!\`)${mark}(?!\`)`, after)
      if (end && end.index < endOf(find('\n', after))) marks.lastIndex = endOf(end)
    }
  }
  return kept + text.slice(from)
}
