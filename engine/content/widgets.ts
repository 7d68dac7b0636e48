import { isRecord } from '../common/is-record.js'
import { nearMiss } from '../common/near-miss.js'
import { describe, type Report } from '../common/report.js'
import type { Yaml } from '../formats/data/yaml.js'
import { sanitizeHtml } from '../formats/html/sanitize.js'
import { parseMarkdown } from '../formats/markdown/markdown.js'
import { withoutRemarks } from '../formats/markdown/remarks.js'
import { readTag } from '../formats/shortcodes/syntax.js'
import type { Reference } from './recipe.js'
import { findReferences } from './references.js'
import { placeShortcodes } from './shortcodes.js'
import { tokensHtml } from './structure/sections/render.js'

export const WIDGETS_KEY = 'widgets'

export interface WidgetArea {
  name: string
  line: number | undefined
  widgets: { title: string; html: string }[]
}

/** What `widgets:` in site.yml says. */
export interface Widgets {
  areas: WidgetArea[]
  references: Reference[]
}

export const NO_WIDGETS: Widgets = { areas: [], references: [] }

const KEYS = ['title', 'text']
const EXAMPLE = '- { title: New, text: "[recipes limit=3]" }'

/** Without quotes, YAML takes `[recipes limit=3]` for a list. */
function textOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(textOf).join(', ')}]`
  return typeof value === 'string' ? value.trim() : ''
}

const hint = (name: string, known: string[], otherwise: string): string => {
  const meant = nearMiss(name, known)
  return meant ? `Did you mean "${meant}"?` : otherwise
}

/** Reads the widgets of the theme's areas. A value of another shape is taken for the site's own. */
export function readWidgets(
  yaml: Yaml,
  theme: { shortcodes: ReadonlyMap<string, string>; sidebars: string[] },
  report: Report,
): Widgets {
  const references: Reference[] = []
  const shortcodes = [...theme.shortcodes.keys()]

  function htmlOf(text: string, line: number | undefined, isBlock: boolean): string {
    // A block of text starts on the line after its key.
    const lineOf = (index: number) => line && line + (isBlock ? index + 1 : 0)
    const warn = (index: number, message: string) => report.warn(lineOf(index), message)
    const tokens = parseMarkdown(withoutRemarks(text, warn))
    sanitizeHtml(tokens, warn)
    references.push(
      ...findReferences(tokens, 0).map((it) => ({ ...it, line: lineOf(it.line ?? 0) })),
      ...placeShortcodes(tokens, lineOf),
    )
    return tokensHtml(tokens)
  }

  function readWidget(item: unknown, path: PropertyKey[]): WidgetArea['widgets'] {
    const group = isRecord(item) ? item : { text: item }
    for (const key of Object.keys(group).filter((key) => !KEYS.includes(key))) {
      const fix = hint(key, KEYS, `It can have a title and a text, like ${EXAMPLE}`)
      report.warn(yaml.lineOf([...path, key]), `A widget has no "${key}". ${fix}`)
    }
    const text = textOf(group.text)
    const line = yaml.lineOf([...path, 'text']) ?? yaml.lineOf(path)
    const tag = readTag(text)
    const isUnknown = tag?.text === text && !theme.shortcodes.has(tag.name)
    if (isUnknown || (!isRecord(item) && /^[\w-]+$/.test(text))) {
      const all = shortcodes.map((name) => `[${name}]`)
      const fix = `A widget is Markdown or a shortcode${all.length > 0 ? `: ${all.join(', ')}` : ''}.`
      report.warn(
        line,
        `There is no widget ${describe(text)}. ${hint(`[${tag?.name ?? text}]`, all, fix)}`,
      )
      return []
    }
    if (!text) {
      report.warn(line, `This widget has no text, so it is left out. Write one like ${EXAMPLE}`)
      return []
    }
    return [
      { title: textOf(group.title), html: htmlOf(text, line, String(group.text).includes('\n')) },
    ]
  }

  const written = yaml.written[WIDGETS_KEY]
  const hasText = (item: unknown): boolean => isRecord(item) && 'text' in item
  const known = theme.sidebars.join(', ')
  const choice = known ? `The theme has: ${known}.` : 'The theme has none.'
  if (Array.isArray(written) && written.some(hasText)) {
    report.warn(
      yaml.lineOf([WIDGETS_KEY]),
      `Put these widgets under the name of an area. ${choice}`,
    )
  }
  const areas = Object.entries(isRecord(written) ? written : {}).flatMap(([name, list]) => {
    const path = [WIDGETS_KEY, name]
    const line = yaml.lineOf(path)
    if (list === null || list === '') return []
    if (theme.sidebars.includes(name)) {
      const widgets = Array.isArray(list)
        ? list.flatMap((item, at) => readWidget(item, [...path, at]))
        : readWidget(list, path)
      return { name, line, widgets }
    }
    if (Array.isArray(list) || hasText(list) || nearMiss(name, theme.sidebars)) {
      report.warn(line, `There is no widget area "${name}". ${hint(name, theme.sidebars, choice)}`)
    }
    return []
  })
  return { areas, references }
}
