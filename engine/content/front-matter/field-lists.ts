import { isRecord } from '../../common/is-record.js'
import { foldKey } from '../../formats/data/fold-key.js'
import type { Yaml } from '../../formats/data/yaml.js'
import { foldedNames, meaningOf } from '../../settings/key-names.js'

/** Markdown lines from a list in front matter, under the name of their group if they have one. */
export interface FieldGroup {
  name: string | null
  lines: { markdown: string; line: number | undefined }[]
}

type Path = (string | number)[]

const GROUP_NAME =
  /^(name|title|item|group|section|heading|header|label|part|for|titel|titre|gruppe)$/
/** The parts of an ingredient or step, in the order in which they are said. */
const PARTS = [
  foldedNames('columns.amount'),
  foldedNames('columns.unit'),
  foldedNames('columns.name'),
  new Set(['text', 'step', 'instruction', 'direction', 'description']),
]
const REMARK = /^(notes?|comment|prep|preparation)$/
const MARKER = /^\s*(?:[-*+•]|\d+[.)])\s+(?=\S)/

/** Whether a name is that of an ingredient's amount. */
export const namesAmount = (name: string): boolean => PARTS[0]?.has(foldKey(name)) ?? false

/** Any value on one line, with nothing left out. */
export function inline(value: unknown): string {
  if (Array.isArray(value)) return value.map(inline).filter(Boolean).join(', ')
  if (!isRecord(value)) return String(value ?? '').trim()
  return inline(Object.entries(value).map(([key, each]) => `${key}: ${inline(each)}`))
}

/** A line for each marked item if the text has markers, else for each paragraph or line. */
function splitBlock(text: string): string[] {
  const lines = text.trim().split('\n')
  if (!lines.some((line) => MARKER.test(line))) {
    const paragraphs = text.trim().split(/\n\s*\n/)
    // Only sentences are wrapped: lines without full stops are items, however they are spaced.
    const isProse = paragraphs.length > 1 && paragraphs.every((each) => /[.!。]$/.test(each))
    return isProse ? paragraphs : lines
  }
  const items: string[] = []
  let isOpen = false
  for (const line of lines) {
    const continues: boolean = isOpen && !MARKER.test(line) && /[^:\s]\s*$/.test(line)
    items.push(continues ? `${items.pop()}\n${line.trim()}` : line.replace(MARKER, ''))
    isOpen = continues || MARKER.test(line)
  }
  return items
}

/** `{ amount: 2, unit: cups, name: flour }` as "2 cups flour". Null if it has no such parts. */
function sentenceOf(entries: [string, unknown][]): string | null {
  const isOrdinal = (key: string, value: unknown) =>
    /^(step|position)$/.test(key) && /^\d+$/.test(inline(value))
  const left = new Map(entries.filter(([key, value]) => inline(value) && !isOrdinal(key, value)))
  const [amount, unit, name, text] = PARTS.map((part) => {
    const key = [...left.keys()].find((each) => part.has(foldKey(each))) ?? ''
    const value = inline(left.get(key))
    left.delete(key)
    return value
  })
  if (!name && !text && !amount) return null
  // schema.org's steps often repeat their start as a name.
  const isEcho = name && text?.startsWith(name)
  const said = [isEcho ? '' : name, text].filter(Boolean).join(amount ? ', ' : ': ')
  const rest = [...left].map(([key, value]) =>
    REMARK.test(foldKey(key)) ? inline(value) : `${key}: ${inline(value)}`,
  )
  return [[amount, unit, said].filter(Boolean).join(' '), ...rest].join(', ')
}

/** The lines under one key of front matter, in whichever shape they were written. */
export function readGroups(yaml: Yaml, key: string): FieldGroup[] {
  const groups: FieldGroup[] = []
  let open: FieldGroup | null = null

  function add(text: string, path: Path): void {
    if (!text.trim()) return
    if (!open) groups.push((open = { name: null, lines: [] }))
    open.lines.push({ markdown: text.trim(), line: yaml.lineOf(path) })
  }

  function begin(name: string): void {
    groups.push((open = { name, lines: [] }))
  }

  function addGroup(name: string, value: unknown, path: Path): void {
    if (name) begin(name)
    walk(value, path)
    open = null
  }

  function walkRecord(record: Record<string, unknown>, path: Path, isItem: boolean): void {
    const entries = Object.entries(record).filter(([name]) => name !== '@type')
    const named = entries.find(([name, value]) => GROUP_NAME.test(foldKey(name)) && !isList(value))
    const list = entries.find(([name, value]) => isList(value) && holdsItems(name))
    if (list) {
      if (named) begin(inline(named[1]))
      for (const entry of entries) {
        if (entry === list) walk(entry[1], [...path, entry[0]])
        else if (entry !== named && inline(entry[1])) add(inline({ [entry[0]]: entry[1] }), path)
      }
      open = null
      return
    }
    // A lone pair such as `Step: stir` is a sentence with a colon in it.
    const isProse = entries.length === 1 && /^\p{Lu}/u.test(entries[0]?.[0] ?? '')
    const sentence = isItem && !isProse ? sentenceOf(entries) : null
    if (sentence) return add(sentence, path)
    for (const [name, value] of entries) {
      const here = [...path, name]
      const amount = isRecord(value) && Object.keys(value).some(namesAmount)
      if (amount) add(sentenceOf([['item', name], ...Object.entries(value)]) ?? name, here)
      else if (isList(value) || isRecord(value)) addGroup(name, value, here)
      else if (value === null) begin(name)
      else add(!isItem && /^\d+$/.test(name) ? inline(value) : `${name}: ${inline(value)}`, here)
    }
  }

  function walk(value: unknown, path: Path, isItem = false): void {
    if (Array.isArray(value)) value.forEach((each, at) => walk(each, [...path, at], true))
    else if (isRecord(value)) walkRecord(value, path, isItem)
    else if (isItem) add(inline(value), path)
    else {
      for (const line of splitBlock(inline(value))) {
        const [, marked, colon] = /^#+ +(.+)$|^([^\d\s].{0,60})[:：]$/.exec(line.trim()) ?? []
        if (marked ?? colon) begin(marked ?? colon ?? '')
        else add(line, path)
      }
    }
  }

  walk(yaml.written[key], [key])
  return groups
}

const isList = (value: unknown): boolean =>
  Array.isArray(value) || (typeof value === 'string' && value.trim().includes('\n'))

const holdsItems = (name: string): boolean =>
  /^(items|list|lines|entries|itemlistelement)$/.test(foldKey(name)) ||
  (name === name.toLowerCase() && /^(ingredients|steps)$/.test(meaningOf(name)?.key ?? ''))
