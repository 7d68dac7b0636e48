import type { MarkdownIt, StateCore, Token } from 'markdown-it'
import { describe } from '../../../common/report.js'
import { type Context, contextOf } from '../context.js'

const KEY = String.raw`[\p{L}\p{Extended_Pictographic}][\p{L}\p{M}\p{N}\p{Extended_Pictographic} _/-]{0,39}`
/** The key may be bold, with the colons inside or outside. */
const LINE = new RegExp(String.raw`^(\[.\] )?([*_]{0,2})(${KEY}?)(?:\2::|::\2)(?!:)(.*)$`, 'u')
const VALUE = String.raw`(?:\[\[[^[\]\n]*\]\]|\[[^[\]\n]*\]\([^()\n]*\)|\([^()\n]*\)|[^[\]()\n]){0,300}`
const INLINE = new RegExp(
  String.raw`\x60[^\x60\n]*\x60|\\.|\[(${KEY})::(?!:)(${VALUE})\](?!\()|\(${KEY}:: (${VALUE})\)`,
  'gu',
)
/** These say which part of an ingredient a value is, and the line reads well without them. */
const PARTS = /^(ingredient|item|food|name|amount|quantity|qty|units?)$/i

const QUERY_BLOCK = /^(dataview(js)?|datacore\w*|query|tasks|base|button|meta-bind[\w-]*)$/
const OWN_VALUE = /^= *this\.(?:file\.(name)|([\p{L}\w-]+))$/u
const QUERY =
  /^(?:\$=.*\bdv\b|=.*\bthis[.[]|= *(?:\[\[|(?:date|dur|link)\()|(?:INPUT|VIEW|BUTTON)\[)/s

const NO_DIAGRAM = 'This diagram cannot be drawn, so its code is shown. Put a picture in its place.'

/** Obsidian's `key:: value` fields, and the queries that only its plugins can answer. */
export function dataview(markdown: MarkdownIt): void {
  markdown.core.ruler.before('inline', 'dataview_fields', readFields)
  markdown.core.ruler.after('inline', 'dataview_queries', leaveOutQueries)
}

type Place = { inList: boolean; isOverList: boolean }

/** A line as it is shown, or null if it is taken as front matter. */
function readLine(line: string, at: number, place: Place, context: Context): string | null {
  const [, box = '', bold = '', written, rest = ''] = LINE.exec(line.trimStart()) ?? []
  const [key, value] = [written?.trim(), rest.trim()]
  const isField = key !== undefined && key.split(' ').length <= 4
  if (isField && value && context.takeField?.(key, value, at)) return null
  // "std::vector" and "Soup :: a love story" are text, though `servings::4` was taken above.
  const isText = !isField || key !== written || /^\S/.test(rest)
  if (!isText && !value && !place.isOverList) return null
  const { inList } = place
  const shown = isText
    ? line
    : `${box}${inList && PARTS.test(key) ? '' : `${bold}${key}:${bold} `}${value}  `
  const made = shown.replace(
    INLINE,
    (whole, name = '', square?: string, round?: string, from = 0) => {
      const text = (square ?? round)?.trim()
      if (text === undefined) return whole
      if (name && text && !inList) context.takeField?.(name, text, at)
      const isLabelled = /:[*_]{0,2} $/.test(shown.slice(Math.max(0, from - 4), from))
      return name && text && !PARTS.test(name) && !isLabelled ? `${name}: ${text}` : text
    },
  )
  return made.trim() ? made : null
}

function readFields(state: StateCore): void {
  if (!state.src.includes('::')) return
  const spent = new Set<Token | undefined>()
  let depth = 0
  for (const [at, token] of state.tokens.entries()) {
    if (token.tag === 'li') depth += token.nesting
    if (token.type !== 'inline' || !token.content.includes('::')) continue
    const isParagraph = state.tokens[at - 1]?.type === 'paragraph_open'
    const opensItem = depth === 1 && state.tokens[at - 2]?.type === 'list_item_open'
    // What stands under an ingredient or a step is said of that, and not of the recipe.
    const contextAt = (index: number): Context =>
      isParagraph && (depth === 0 || (opensItem && index === 0)) ? contextOf(state) : {}
    const first = token.map?.[0] ?? 0
    // A field in a comment is as private as the rest of it.
    const lines = token.content
      .replace(/`[^`\n]*`|<!--(?! *more)(?:(?!<!--)[^])*?-->/g, (it) => (it[0] === '`' ? it : ''))
      .split('\n')
      .map((line, index, all) => {
        const isOverList =
          index === all.length - 1 && !!state.tokens[at + 2]?.type.endsWith('list_open')
        return readLine(line, first + index, { inList: depth > 0, isOverList }, contextAt(index))
      })
    token.content = lines
      .filter((line) => line !== null)
      .join('\n')
      .trim()
    token.map &&= [first + Math.max(0, lines.findIndex(Boolean)), token.map[1]]
    if (!token.content && isParagraph) [-1, 0, 1].forEach((by) => spent.add(state.tokens[at + by]))
  }
  state.tokens = state.tokens.filter((token) => !spent.has(token))
}

function leaveOutQueries(state: StateCore): void {
  const { warn, readValue, keepsCode } = contextOf(state)
  if (keepsCode) return
  state.tokens = state.tokens.filter(({ type, info, map, children }) => {
    for (const code of children ?? []) {
      if (code.type !== 'code_inline' || !QUERY.test(code.content)) continue
      const [, fileName, key] = OWN_VALUE.exec(code.content) ?? []
      const value = fileName ? readValue?.('title') : key && readValue?.(key)
      const warning = `The query ${describe(code.content)} works only in Obsidian, so it is left out. Write its result in its place.`
      const meta = value ? null : { warning }
      Object.assign(code, { type: 'text_special', tag: '', content: value ?? '', meta })
    }
    const name = info.trim()
    if (type === 'fence' && name === 'mermaid') warn?.(map?.[0] ?? 0, NO_DIAGRAM)
    if (type !== 'fence' || !QUERY_BLOCK.test(name)) return true
    const message = `This ${name} block needs another program to show it, so it is left out. Write its result in its place, or remove it.`
    warn?.(map?.[0] ?? 0, message)
    return false
  })
}
