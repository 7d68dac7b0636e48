import { meaningOf } from '../../settings/key-names.js'

const PROSE_KEYS = /^(ingredients|steps|notes|tips|equipment|components)$/
const HASHTAGS = /^#[^\s#]+(,? #[^\s#]+)*$/
const LINE = /^( *)(-[ \t]+)?(?:([\p{L}_][\p{L}\p{N} _-]*):(?:[ \t]+|$))?(.*)$/u
/** A value that is YAML on purpose: quoted, a flow list or group, a block, an anchor or an alias. */
const DELIBERATE =
  /^(?:(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|\[(?!\[[^,]*\]\]$).*\]|\{(?![{%]).*\}|[|>][-+\d]*|\*[\w-]+)(?:\s+#.*)?$|&[\w-]+(?: |$)|[[{]$|- |["'][^"']*["']:(?: |$))/
/** Text that YAML would cut short, refuse or read as something else. */
const AT_RISK = /^[*[{"'`@%!&>|,?]|\s#|:\s/

/** The lines on which an item's sentence goes on. None if what lies below it is a list or group. */
function wrappedLines(lines: string[], index: number, indent: number): string[] {
  let end = index + 1
  while ((lines[end] ?? '').search(/\S/) > indent) end++
  const below = lines.slice(index + 1, end)
  const goesOn =
    (lines.slice(end, end + 20).find((line) => line.trim()) ?? '').search(/\S/) > indent
  const isNested = below.some((line) => /^\s*(?:[-#]|\S+:(?:\s|$)|.*:\s*$)/.test(line))
  return goesOn || isNested || /:\s*$/.test(lines[index] ?? '') ? [] : below
}

/**
 * Puts quotes around the ingredients, steps and notes that YAML would mangle, such as
 * `- 1 #10 can` and `- **Tip:** stir`. Lines stay where they are.
 */
export function quoteProse(source: string, keys?: Record<string, string>): string {
  const lines = source.split('\n')
  let proseIndent = -1
  let textIndent = Infinity
  const quoted = lines.map((line, index) => {
    const [, spaces = '', dash = '', key, rest = ''] = LINE.exec(line) ?? []
    const value = rest.trim()
    if (!line.trim() || spaces.length > textIndent) return line
    textIndent = Infinity
    if (key && !dash && (proseIndent < 0 || spaces.length <= proseIndent)) {
      proseIndent = PROSE_KEYS.test(meaningOf(key, keys)?.key ?? '') ? spaces.length : -1
    }
    if (!value || (!dash && !key)) return line
    const isTagged = key && HASHTAGS.test(value) && meaningOf(key, keys)?.key === 'tags'
    if (isTagged) return `${spaces}${dash}${key}: ${JSON.stringify(value)}`
    // Whatever is indented below a value goes on with it.
    textIndent = spaces.length + (key ? dash.length : 0)
    if (/^&\S+$|^#|^- |:$|^[^\s"'[{][^:]*: /.test(value) && !key) textIndent += dash.length
    if (/^&\S+$|^#/.test(value)) textIndent = Infinity
    const wrapped = proseIndent >= 0 && dash ? wrappedLines(lines, index, spaces.length) : []
    if (wrapped.length > 0 && !DELIBERATE.test(value) && !/^["'[{#]/.test(value)) {
      const whole = [line.slice(spaces.length + dash.length), ...wrapped].map((each) => each.trim())
      lines.fill('', index + 1, index + whole.length)
      return spaces + dash + JSON.stringify(whole.join(' '))
    }
    if (proseIndent < 0 || !AT_RISK.test(value) || DELIBERATE.test(value)) return line
    if (value.startsWith('#') || /:$/.test(value)) return line
    const next = lines.slice(index + 1, index + 20).find((each) => each.trim()) ?? ''
    if (next.search(/\S/) > spaces.length + (key ? dash.length : 0)) return line
    return line.slice(0, line.length - rest.length) + JSON.stringify(value)
  })
  return quoted.join('\n')
}
