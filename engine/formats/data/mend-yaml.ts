import { parseDocument } from 'yaml'

type Warn = (lineIndex: number, message: string) => void

const PAIR = /^( *(?:- +)?)([\p{L}_][\p{L}\p{N} _-]{0,40}):(?:[ \t]+(.*))?$/u
const INDENTED_KEY = /^ +[\p{L}\w-]+:(\s|$)/u
const UNSPACED = /^([\p{L}_][\p{L}\p{N}_-]{0,40}):(?=[^\s:/]|\/[^/])/u
const BLOCK = /^[|>][-+\d]*\s*(#.*)?$/
/** In "Soup #1" the sign is part of the text. */
const COMMENT = /[ \t]#(?!\d).*/
const CLOSING: Record<string, string> = { '"': '"', "'": "'", '[': ']', '{': '}' }
const MOST_LINES = 100
/** Obsidian's `{{date}}` and Templater's `<% … %>`. Marks of privacy are never passed over. */
const UNFILLED =
  /^(?!.{0,20}(?:draft|publi(?:c|sh|shed):|private|hidden|status|password))([\w -]{1,40}): +["']?(\{\{ ?(?:date|time|title|value|name)\b[^{}\n]*\}\}|<%.*%>)["']? *$/i

const indentOf = (line: string): number => line.search(/\S/)

/** The parser takes the start of *Best* soup for a reference. */
const isSound = (value: string[]): boolean =>
  !/^\*\S*\*/.test(value[0] ?? '') &&
  parseDocument(`a: ${value.join('\n ')}`, { prettyErrors: false }).errors.length === 0

/** Empties the keys whose value is still a template's placeholder. */
export function withoutPlaceholders(source: string, warn: Warn): string {
  if (!/\{\{|<%/.test(source)) return source
  const lines = source.split('\n').map((line, at) => {
    const [, key, placeholder] = UNFILLED.exec(line) ?? []
    if (key)
      warn(at, `"${key}" is still the template's ${placeholder}, so it is not used. Fill it in.`)
    return key ? `${key}:` : line
  })
  return lines.join('\n')
}

/** YAML allows no tabs before a line. Among spaces, nobody knows how wide one is. */
export const withoutTabs = (source: string): string =>
  /^ +\S|^ +\t|^\t+ +-/m.test(source)
    ? source
    : source.replace(/^\t+/gm, (tabs) => '    '.repeat(tabs.length))

/** The lines of a value up to the end of its quote or bracket, if no other key comes before that. */
function wrapped(value: string, below: string[], indent: number): string[] | undefined {
  const mark = CLOSING[value.charAt(0)]
  const nextKey = below.findIndex((line) => PAIR.test(line) && indentOf(line) <= indent)
  const own = nextKey < 0 ? below : below.slice(0, nextKey)
  const last = own.findLastIndex(
    (line) => mark && line.replace(COMMENT, '').trimEnd().endsWith(mark),
  )
  const lines = own.slice(0, last + 1)
  return last >= 0 && isSound([value, ...lines]) ? lines : undefined
}

/** The items of `[#hot, #quick]` and of `"hot", "quick"`. */
function listOf(value: string): string[] | undefined {
  const bare = /^\[([^[\]{}"']*)\]$/.exec(value)?.[1]?.split(',')
  if (bare) return bare.map((item) => item.trim().replace(/^#/, '')).filter(Boolean)
  return /^"[^"]*"(?:, *"[^"]*")+$/.test(value) ? value.slice(1, -1).split(/", *"/) : undefined
}

/** The text that was meant, or undefined if a quote or bracket is left open. */
function textOf(lines: string[]): string | undefined {
  const text = lines.map((line) => line.trim()).join('\n')
  const quoted = /^(?:"([^]*?)"|'([^]*?)'|[“„]([^“”]*)[”“])(?:[ \t]+#.*)?$/
    .exec(text)
    ?.slice(1)
    .join('')
  // "Best" soup for "two" starts and ends with quotes of its own.
  if (quoted !== undefined && !/^[^"]*\S" /.test(quoted)) return quoted.replaceAll('\n', ' ')
  const closing = CLOSING[text.charAt(0)]
  const isOpen = closing !== undefined && !text.includes(closing, 1)
  const isList = /^\[[^]*\]$|^\{(?![{%]|[^{}:]*\} )/.test(text) && !/^\[\[/.test(text)
  return isOpen || isList
    ? undefined
    : lines.map((line) => line.replace(COMMENT, '').trim()).join(' ')
}

/**
 * Rewrites the lines that YAML refuses though their meaning is plain, such as
 * `title: Soup: the quick one`. Every line stays where it is.
 */
export function mendYaml(source: string, warn: Warn): string {
  const lines = source.split('\n')
  for (let at = 0; at < lines.length; at++) {
    lines[at] = lines[at]?.replace(UNSPACED, '$1: ') ?? ''
    const [, start = '', key, value = ''] = PAIR.exec(lines[at] ?? '') ?? []
    if (!key || !value.trim() || /^(#|&\S+$)/.test(value)) continue
    const goesOn = (line: string): boolean =>
      BLOCK.test(value)
        ? !line.trim() || indentOf(line) > start.length
        : indentOf(line) > start.length && !INDENTED_KEY.test(line) && !/^ *(#|- )/.test(line)
    let end = at + 1
    while (end < lines.length && goesOn(lines[end] ?? '')) end++
    const whole = [value, ...lines.slice(at + 1, end)]
    if (!BLOCK.test(value) && !isSound(whole)) {
      const rest = wrapped(value, lines.slice(at + 1, at + MOST_LINES), start.length)
      const text = rest ? undefined : (listOf(whole.join(' ').trim()) ?? textOf(whole))
      if (!rest && text === undefined) continue
      if (rest) end = at + 1 + rest.length
      else lines.fill('', at + 1, end)[at] = `${start}${key}: ${JSON.stringify(text)}`
      rest?.forEach(
        (line, index) => (lines[at + 1 + index] = `${' '.repeat(start.length)} ${line}`),
      )
    }
    if (!start && !BLOCK.test(value) && INDENTED_KEY.test(lines[end] ?? '')) {
      lines[end] = lines[end]?.trimStart() ?? ''
      warn(end, `Remove the space at the start of this line: ${lines[end]}`)
    }
    at = end - 1
  }
  return lines.join('\n')
}
