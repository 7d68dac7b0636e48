import {
  type Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseDocument,
  type Scalar,
  visit,
  type YAMLError,
} from 'yaml'
import { isRecord } from '../../common/is-record.js'
import { messageOf } from '../../common/problems.js'
import { lineAt, type Report } from '../../common/report.js'
import { isTooDeep, LIMITS, TOO_DEEP } from '../limits.js'

/** A block of `name: value` lines. */
export interface Yaml {
  /** Plain JSON. Dates stay text. */
  data: Record<string, unknown>
  /** The same, with every number and boolean as the text that was typed: `007`, `1.50`. */
  written: Record<string, unknown>
  /** What the author called each canonical key. */
  spellings?: Record<string, string>
  lineOf(path: readonly PropertyKey[]): number | undefined
}

/** A canonical key as the author wrote it, for messages and labels. */
export const spellingOf = (yaml: Yaml, key: string): string => yaml.spellings?.[key] ?? key

export const emptyYaml = (): Yaml => ({ data: {}, written: {}, lineOf: () => undefined })

const MOST_PROBLEMS = 20
const PAIR = /^\s*([\p{L}\w-]+):\s+(\S(?:.*\S)?)\s*$/u
const parse = (source: string): Document.Parsed =>
  parseDocument(source, { uniqueKeys: false, merge: true, prettyErrors: false, logLevel: 'error' })

/** What is wrong with a line, and a line that would do in its place. */
function diagnose(line: string, error: YAMLError): { message: string; repaired: string } {
  if (/^ *\t/.test(line)) {
    const message = 'This line starts with a tab. Indent it with spaces instead.'
    return { message, repaired: line.replace(/^\s+/, '  ') }
  }
  const [, key, value] = PAIR.exec(line) ?? []
  if (key && value && parse(`${key}: ${value}`).errors.length > 0) {
    const quoted = JSON.stringify(
      value.replace(/^"([^"]*)$|^'([^']*)$|^[“„]([^“”]*)[”“]$/, '$1$2$3'),
    )
    const repaired = `${line.slice(0, line.indexOf(key))}${key}: ${quoted}`
    if (/^\[[^\]]*$/.test(value)) {
      return { message: `The list of ${key} needs a closing bracket: ${key}: ${value}]`, repaired }
    }
    const cause = /^["']/.test(value)
      ? 'has a quote mark that is not closed at its end, so write it like this'
      : /^[“„][^“”]*[”“]$/.test(value)
        ? 'has curly quotes, and needs straight ones'
        : /:(\s|$)/.test(value)
          ? 'has a colon, so it needs quotes'
          : `starts with ${value[0]}, so it needs quotes`
    return { message: `The ${key} ${cause}: ${key}: ${quoted}`, repaired }
  }
  if (/^[\w-]+:\S/.test(line)) {
    const repaired = line.replace(':', ': ')
    return { message: `A space is missing after the colon: ${repaired}`, repaired }
  }
  const fix = /(^\s*|: )\{\w+\}/.test(line)
    ? 'Put quotes around text that starts with {, like "{count} recipes"'
    : /^\s/.test(line) || error.code === 'BAD_INDENT'
      ? 'Line it up with the lines like it, and check its quotes and brackets.'
      : 'Write a name, a colon, a space and a value, like title: Soup'
  return { message: `This line cannot be read: "${line.trim()}". ${fix}`, repaired: '' }
}

/** Each try parses the whole text again, so a long text gets fewer. */
const triesFor = (text: string): number => Math.ceil(100_000 / (text.length + 1))

/** The parser notices an open quote or bracket only lines later, so look back for it. */
function faultyLine(lines: string[], error: YAMLError): number {
  const noticed = lineAt(lines.join('\n'), error.pos[0]) - 1
  const parses = (count: number) => parse(lines.slice(0, count).join('\n')).errors.length === 0
  const floor = Math.max(0, noticed - Math.min(50, triesFor(lines.join('\n'))))
  for (let index = noticed; index >= floor; index--) {
    if (!parses(index)) continue
    const onlyText = typeof parse(lines.slice(0, index).join('\n')).toJS() === 'string'
    if (!onlyText && (index === 0 || lines[index]?.trim())) return index
  }
  return noticed
}

const HAS_TEXT = /^\s*[^\s#]/
const lastBefore = (lines: string[], end: number): number =>
  lines.findLastIndex((line, index) => index < end && HAS_TEXT.test(line))

/** The parser blames a sound line when the next one is indented under it. This finds that one. */
function strayIndent(lines: string[], blamed: number): number {
  const line = lines[blamed] ?? ''
  const isWhole = /^[\p{L}\w-]+:\s+[^\s#|>&!]/u.test(line) && parse(line).errors.length === 0
  const next = lines.findIndex((it, index) => index > blamed && HAS_TEXT.test(it))
  return isWhole && /^ +[\p{L}\w-]+:(\s|$)/u.test(lines[next] ?? '') ? next : -1
}

/** Reports each faulty line and reads on without it, so that one run shows every problem. */
function parseRepairing(source: string, firstLine: number, report: Report) {
  const lines = source.split('\n')
  const seen = new Set<number>()
  for (
    let text = source;
    seen.size < Math.min(MOST_PROBLEMS, triesFor(source));
    text = lines.join('\n')
  ) {
    const document = parse(text)
    const [error] = document.errors
    if (!error) return { document, text }
    if (error.code === 'RESOURCE_EXHAUSTION') {
      report.error(firstLine, TOO_DEEP)
      break
    }
    const index = faultyLine(lines, error)
    const stray = Math.max(strayIndent(lines, index), strayIndent(lines, lastBefore(lines, index)))
    if (stray >= 0) {
      lines[stray] = lines[stray]?.trimStart() ?? ''
      report.error(firstLine + stray, `Remove the space at the start of this line: ${lines[stray]}`)
      seen.add(stray)
      continue
    }
    if (seen.has(index)) break
    seen.add(index)
    const { message, repaired } = diagnose(lines[index] ?? '', error)
    report.error(firstLine + index, message)
    lines[index] = repaired
  }
  return null
}

/** Reads YAML that starts on line `firstLine` of its file. */
export function readYaml(source: string, firstLine: number, report: Report): Yaml {
  try {
    const parsed = parseRepairing(source, firstLine, report)
    return parsed ? toYaml(parsed.document, parsed.text, firstLine, report) : emptyYaml()
  } catch (error) {
    // Only references (*name) fail this late: unknown, circular or too many.
    const index = source.split('\n').findIndex((line) => /(^|[\s[,])\*\S/.test(line))
    report.error(
      firstLine + Math.max(index, 0),
      /excessive alias/i.test(messageOf(error))
        ? `References (*name) repeat a value over ${LIMITS.aliases} times, which is the limit. Write the values out.`
        : 'A value that starts with * needs quotes, like title: "*Best* soup"',
    )
    return emptyYaml()
  }
}

/** Whether YAML's comment is plainly part of the value, as in `title: Soup #1` and `color: #fc0`. */
function isCutShort(key: Scalar, { type, source, comment }: Scalar): boolean {
  if (type !== 'PLAIN' || !comment) return false
  if (!source) return /^(?:[\da-f]{3}){1,2}$/i.test(comment.trim())
  return (
    /^(title|name|description|subject|message)$/i.test(String(key.value)) && /^\d/.test(comment)
  )
}

function toYaml(document: Document, text: string, firstLine: number, report: Report): Yaml {
  const starts = [...text.matchAll(/\n/g)].map(({ index }) => index)
  const line = (offset = 0) => firstLine + starts.findLastIndex((start) => start < offset) + 1
  const values: unknown = document.toJS({ maxAliasCount: LIMITS.aliases }) ?? {}
  if (isTooDeep(values)) {
    report.error(firstLine, TOO_DEEP)
    return emptyYaml()
  }
  const data: unknown = JSON.parse(JSON.stringify(values))
  visit(document, {
    Map(_, map) {
      const names = new Set<unknown>()
      for (const { key, value } of map.items) {
        if (!isScalar(key) || report.problems.length >= MOST_PROBLEMS) continue
        if (names.has(key.value)) {
          const message = `"${key.source}" is here twice, and the last one counts. Remove one.`
          report.warn(line(key.range?.[0]), message)
        }
        names.add(key.value)
        if (isScalar(value) && value.tag?.startsWith('!')) {
          const whole = JSON.stringify(`${value.tag} ${value.source}`.trim())
          const message = `A first word that starts with ! is left out. To keep it, use quotes: ${key.source}: ${whole}`
          report.warn(line(key.range?.[0]), message)
        }
        if (isScalar(value) && isCutShort(key, value)) {
          const whole = JSON.stringify(`${value.source} #${value.comment}`.trim())
          const message = `What follows # is left out. To keep it, use quotes: ${key.source}: ${whole}`
          report.warn(line(key.range?.[0]), message)
        }
      }
    },
    Scalar(_, scalar) {
      if (/^(number|boolean)$/.test(typeof scalar.value)) scalar.value = scalar.source
    },
  })
  const written: unknown = document.toJS() ?? {}
  if (!isRecord(data) || !isRecord(written)) {
    report.error(
      line(text.search(/^[^#\n]/m)),
      'Each line here needs a name, a colon, a space and a value, like title: Soup',
    )
    return emptyYaml()
  }
  const lineOf = (path: readonly PropertyKey[]) => {
    let node: unknown = document.contents
    let offset: number | undefined
    for (const name of path) {
      if (isSeq(node) && typeof name === 'number') {
        node = node.items[name]
        if (isNode(node)) offset = node.range?.[0]
        continue
      }
      if (!isMap(node)) break
      const pair = node.items.findLast(({ key }) => isScalar(key) && key.value === name)
      if (isScalar(pair?.key)) offset = pair.key.range?.[0]
      node = pair?.value
    }
    return offset === undefined ? undefined : line(offset)
  }
  return { data, written, lineOf }
}
