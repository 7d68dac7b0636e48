import type { Yaml } from './yaml.js'

const PAIR = /^([a-zA-Z][\w-]{0,80}):(?: +(.*))?$/
const ITEM = /^( *)- +(.+)$/
const QUOTED = /^"([^"\\]*)"$|^'([^']*)'$/
/** Text that YAML can only read as text. */
const TEXT = /^[\p{L}\p{N}](?!.*(?::$|: | #))/u
const OTHER_TYPE = /^(?:null|true|false|\d[\d.]*(?:e[-+]?\d+)?|0[xo]\w+)$/i

interface Value {
  data: unknown
  written: unknown
}

function readScalar(text: string): Value | null {
  const quoted = QUOTED.exec(text)
  if (quoted) return { data: quoted[1] ?? quoted[2], written: quoted[1] ?? quoted[2] }
  if (/^\d{1,9}$/.test(text)) return { data: Number(text), written: text }
  if (text === 'true' || text === 'false') return { data: text === 'true', written: text }
  return TEXT.test(text) && !OTHER_TYPE.test(text) ? { data: text, written: text } : null
}

function listOf(values: (Value | null)[]): Value | null {
  const items = values.filter((value) => value !== null)
  if (items.length < values.length) return null
  return { data: items.map(({ data }) => data), written: items.map(({ written }) => written) }
}

const trim = (text: string): string => text.replace(/^ +|(?<! ) +$/g, '')

function readValue(text: string, items: string[]): Value | null {
  if (items.length > 0) return text ? null : listOf(items.map(readScalar))
  if (!text) return { data: null, written: null }
  const flow = /^\[([^[\]{}]+)\]$/.exec(text)?.[1]
  return flow ? listOf(flow.split(',').map(trim).map(readScalar)) : readScalar(text)
}

/**
 * Reads YAML that has only one-line values and flat lists, as most front matter does, many times
 * faster than the parser and with the same result. Null for anything else.
 */
export function readPlainYaml(source: string, firstLine: number): Yaml | null {
  if (/[^\P{Cc}\n]|[\u2028\u2029\ufeff]/u.test(source)) return null
  const pairs = new Map<string, { text: string; line: number; items: string[]; lines: number[] }>()
  let last: ReturnType<typeof pairs.get>
  let indent = ''
  for (const [index, line] of source.split('\n').entries()) {
    if (/^ *$/.test(line)) continue
    const [, key, text = ''] = PAIR.exec(line) ?? []
    if (key) {
      if (pairs.has(key) || OTHER_TYPE.test(key) || key in Object.prototype) return null
      pairs.set(key, (last = { text: trim(text), line: firstLine + index, items: [], lines: [] }))
      continue
    }
    const [, spaces = '', item] = ITEM.exec(line) ?? []
    if (!item || !last || (last.items.length > 0 && spaces !== indent)) return null
    indent = spaces
    last.items.push(trim(item))
    last.lines.push(firstLine + index)
  }
  const data: Yaml['data'] = {}
  const written: Yaml['written'] = {}
  for (const [key, { text, items }] of pairs) {
    const value = readValue(text, items)
    if (!value) return null
    data[key] = value.data
    written[key] = value.written
  }
  const lineOf: Yaml['lineOf'] = ([key, item]) => {
    const pair = pairs.get(String(key))
    return (typeof item === 'number' ? pair?.lines[item] : undefined) ?? pair?.line
  }
  return { data, written, lineOf }
}
