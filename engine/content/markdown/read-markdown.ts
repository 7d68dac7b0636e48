import type { Token } from 'markdown-it'
import { shortHash } from '../../common/hash.js'
import { isRecord } from '../../common/is-record.js'
import { memoizeWeakly } from '../../common/memoize.js'
import type { Report } from '../../common/report.js'
import { foldKey } from '../../formats/data/fold-key.js'
import type { Yaml } from '../../formats/data/yaml.js'
import { LIMITS } from '../../formats/limits.js'
import type { Context } from '../../formats/markdown/context.js'
import { parseMarkdown } from '../../formats/markdown/markdown.js'
import { withoutRemarks } from '../../formats/markdown/remarks.js'
import { withoutComponentIndents, withoutJsx } from '../../formats/markdown/templates/mdx.js'
import { renderTags } from '../../formats/markdown/templates/tags.js'
import { translator } from '../../settings/languages/dictionary.js'
import type { Settings } from '../../settings/settings.js'
import { readName } from '../file-name.js'
import { readFrontMatter } from '../front-matter/front-matter.js'
import { titleFromName } from '../title.js'
import { fieldCollector } from './inline-fields.js'

/** One mistake may be repeated without end, and mending some brings up the next. */
const MOST_WARNINGS = 100

const labelsOf = memoizeWeakly((settings: Settings): Record<string, string> => {
  const __ = translator(settings.text)
  return {
    note: __('Note'),
    info: __('Info'),
    tip: __('Tip'),
    important: __('Important'),
    warning: __('Warning'),
    caution: __('Caution'),
    danger: __('Danger'),
    details: __('Details'),
    backToText: __('Back to the text'),
  }
})

const child = (group: unknown, name: string): unknown =>
  isRecord(group)
    ? (group[name] ?? Object.entries(group).find(([key]) => foldKey(key) === foldKey(name))?.[1])
    : undefined

/** Makes a function that gives `title` or `site.title` as one line of text. */
function valueReader(file: string, yaml: Yaml, settings: Settings): Context['readValue'] {
  const { title, description, custom, origin, basePath } = settings
  const site = { ...custom, title, description, url: origin && origin + basePath }
  // A long value that is asked for many times must not fill the memory.
  let room = LIMITS.fileBytes
  return (path) => {
    if (room < 0 || /password$/i.test(path)) return undefined
    const page = { title: titleFromName(readName(file).name), ...yaml.written, site }
    const values = [path.split('.').reduce(child, page)].flat()
    if (!values.every((value) => /^(string|number)$/.test(typeof value))) return undefined
    const text = values.join(', ').replace(/\s+/g, ' ').trim()
    room -= text.length + 100
    return text
  }
}

/** A Markdown file's front matter and tokens, whichever program it was written for. */
export function readMarkdown(
  file: string,
  text: string,
  settings: Settings,
  report: Report,
): { yaml: Yaml; tokens: Token[]; markdownLine: number } {
  const { yaml, markdown, markdownLine } = readFrontMatter(text, report, settings)
  let warnings = 0
  function warn(line: number, message: string): void {
    if (warnings++ < MOST_WARNINGS) report.warn(markdownLine + line, message)
  }
  const fields = fieldCollector(file, yaml, markdownLine, settings, report)
  const context: Context = {
    id: shortHash(file).slice(0, 6),
    labels: labelsOf(settings),
    warn,
    readValue: valueReader(file, fields.yaml, settings),
    takeField: fields.take,
  }
  const isMdx = /\.mdx$/i.test(file)
  const source = withoutRemarks(isMdx ? withoutComponentIndents(markdown) : markdown, warn)
  const plain = renderTags(isMdx ? withoutJsx(source, context) : source, context)
  // Without the tags around it, what was code may be text, and its remarks must go too.
  const tokens = parseMarkdown(plain === source ? plain : withoutRemarks(plain, warn), context)
  return { yaml: fields.yaml, tokens, markdownLine }
}
