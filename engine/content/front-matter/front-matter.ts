import matter from 'gray-matter'
import { isRecord } from '../../common/is-record.js'
import { isError } from '../../common/problems.js'
import { createReport, lineAt, type Report } from '../../common/report.js'
import { mendYaml, withoutPlaceholders, withoutTabs } from '../../formats/data/mend-yaml.js'
import { readToml } from '../../formats/data/toml.js'
import { emptyYaml, readYaml, type Yaml } from '../../formats/data/yaml.js'
import { findDeepNesting, LIMITS, TOO_DEEP } from '../../formats/limits.js'
import { withoutAnyRemarks } from '../../formats/markdown/remarks.js'
import { type KeySettings, withCanonicalKeys } from './canonical-keys.js'
import { settleType } from './post-type.js'
import { quoteProse } from './prose-lines.js'

export interface FrontMatter {
  yaml: Yaml
  markdown: string
  /** The line of the file on which the Markdown starts. */
  markdownLine: number
}

// gray-matter only splits the file. Its own engines would run JavaScript and lose line numbers,
// and passing options also turns off its cache.
const skip = (): object => ({})
const engines = { yaml: skip, json: skip, javascript: skip }

const OPENING = /^(\s*)(---|\+\+\+|;;;)-*[ \t]*([a-z]*)[ \t]*(?:\n|$)/i
/** Hugo's JSON front matter has only its own braces around it. */
const BARE_JSON = /^(\s*)(\{\s*"[^"\n]+"\s*:(?:.*\}|[^]*?\n\}))[ \t]*(?:\n|$)/
const KEYED = /^["']?[\p{L}_@$][\p{L}\p{N} _.@$-]{0,40}["']?\t*[:：](?!\/\/)/u

/** An editor with "smart dashes" turns a typed --- into a long dash. */
const LONG_DASH = String.raw`-{0,2}[–—][-–—]{0,2}[ \t]*(?=\n|$)`
const DASHED = new RegExp(
  String.raw`^(\s*)(?:---|${LONG_DASH})(\n(?:[a-z][\w-]*|Title): [^]*?\n)(?:---|${LONG_DASH})`,
)

/** YAML may also end with three dots, as Pandoc's does. */
const closingFences = (fence: string, source: string): string[] =>
  fence === '---' ? ['---', ...(/^\.{3}[ \t]*\n/m.exec(source) ?? [])] : ['+++', ';;;']

/** Splits what follows an opening fence at the first closing one. Without that, there is no Markdown. */
function split(fence: string, rest: string): { block: string; markdown?: string } {
  const source = `${fence}\n${rest}\n`
  const file = closingFences(fence, source)
    .map((closing) => matter(source, { engines, delimiters: [fence, closing] }))
    .reduce((first, other) => (other.matter.length < first.matter.length ? other : first))
  if (fence + file.matter === source) return { block: file.matter }
  const isLongFence = !source.endsWith(`\n${file.content}`)
  const content = isLongFence ? file.content.replace(/^-+\n?/, '') : file.content
  return { block: file.matter, markdown: content.slice(0, -1) }
}

/** Whether what follows an opening --- is front matter, and not the text below a rule. */
function isFrontMatter(block: string, isClosed: boolean): boolean {
  const lines = block.split('\n').filter((line) => line.trim() && !line.startsWith('#'))
  const first = lines[0]?.trim() ?? ''
  const hasHeading = /^#+ .*\n[ \t]*(\n|$)/m.test(block)
  if (/^([a-z][\w-]*|Title)[ \t]*:(?!\/\/)/.test(first)) return true
  if (!isClosed) return false
  if (/^\{|^"[^"]+":/.test(first) || /^title[ \t]*[:=]/im.test(block)) return true
  if (!first) return !hasHeading
  return (
    !hasHeading && KEYED.test(first) && lines.every((l) => /^[\s\]}-]/.test(l) || KEYED.test(l))
  )
}

function readBlock(
  block: string,
  isToml: boolean,
  line: number,
  report: Report,
  settings: KeySettings,
): Yaml {
  if (block.length > LIMITS.frontMatterLetters) {
    const limit = LIMITS.frontMatterLetters.toLocaleString('en')
    report.error(
      line,
      `The front matter is over the limit of ${limit} letters. Move long text below it.`,
    )
    return emptyYaml()
  }
  const deep = findDeepNesting(block)
  if (deep >= 0) {
    report.error(line + lineAt(block, deep) - 1, TOO_DEEP)
    return emptyYaml()
  }
  if (isToml) return readToml(block, line, report)
  // Word processors and Chinese keyboards put these where YAML wants a colon and a space.
  const spaced = block.replace(/^([\p{L}\w-]+)(?::[\u00a0\u3000]|：(?!.*: ))/gmu, '$1: ')
  const warn = (index: number, message: string) => report.warn(line + index, message)
  const source = quoteProse(withoutTabs(withoutPlaceholders(spaced, warn)), settings.keys)
  const trial = createReport('')
  const yaml = readYaml(source, line, trial)
  if (trial.problems.some(isError)) return readYaml(mendYaml(source, warn), line, report)
  for (const problem of trial.problems) report.warn(problem.line, problem.message)
  return yaml
}

/** Takes remarks out of every text in front matter. A password may hold anything. */
function stripRemarks(yaml: Yaml, report: Report): Yaml {
  function strip(value: unknown, warn: (message: string) => void): unknown {
    if (typeof value === 'string') return withoutAnyRemarks(value, (_, message) => warn(message))
    if (Array.isArray(value)) return value.map((item) => strip(item, warn))
    return isRecord(value) ? stripAll(value, (_, message) => warn(message)) : value
  }
  const stripAll = (group: Record<string, unknown>, warn: (key: string, message: string) => void) =>
    Object.fromEntries(
      Object.entries(group).map(([key, value]) => [
        key,
        /password$/i.test(key) ? value : strip(value, (message) => warn(key, message)),
      ]),
    )
  const written = stripAll(yaml.written, (key, message) => report.warn(yaml.lineOf([key]), message))
  return { ...yaml, written, data: stripAll(yaml.data, () => {}) }
}

/** A remark above the front matter must not turn that into text, marks of privacy and all. */
function withoutLeadingRemarks(text: string): string {
  const above = text.slice(0, Math.max(0, text.search(/^(---|\+\+\+)[ \t]*$/m)))
  let isClosed = true
  const isRemark = !withoutAnyRemarks(above, () => (isClosed = false)).trim() && isClosed
  return isRemark ? above.replace(/./g, '') + text.slice(above.length) : text
}

/** Splits a file, and puts its keys into canonical spelling. Pass the settings, for the site's `keys`. */
export function readFrontMatter(
  typed: string,
  report: Report,
  settings: KeySettings = {},
): FrontMatter {
  const text = withoutLeadingRemarks(typed).replace(DASHED, '$1---$2---')
  const none = { yaml: emptyYaml(), markdown: text, markdownLine: 1 }
  const opening = OPENING.exec(text)
  const [whole, blank = '', fence = '', language = ''] = opening ?? BARE_JSON.exec(text) ?? []
  if (!whole) return none
  const line = lineAt(text, blank.length)
  const refuse = (message: string) => {
    report.error(line, message)
    return { ...none, markdown: '' }
  }
  const finish = (block: string, markdown: string, isToml = false) => {
    const yaml = withCanonicalKeys(
      stripRemarks(readBlock(block, isToml, line, report, settings), report),
      settings,
      report,
    )
    settleType(yaml, markdown, settings, report)
    return { yaml, markdown, markdownLine: lineAt(text, text.length - markdown.length) }
  }
  if (!opening) return finish(fence, text.slice(whole.length))
  if (/^(js|javascript|node|coffee(script)?|cson)$/i.test(language)) {
    return refuse(
      `Front matter that starts with ${whole.trim()} is never read or run. Put it between two ` +
        'lines of just ---, with lines like title: Soup',
    )
  }
  if (!/^(ya?ml|json|toml)?$/i.test(language)) return none

  const isToml = fence === '+++' || /toml/i.test(language)
  const { block, markdown } = split(fence, text.slice(whole.length))
  const isClosed = markdown !== undefined
  const isBlock = isToml
    ? isClosed || /^\s*[\w-]+ *=/.test(block)
    : language || isFrontMatter(block, isClosed)
  if (!isBlock) return none
  if (!isClosed)
    return refuse(`The front matter that starts here never ends. Add a line of ${fence} after it.`)
  const lacksBraces = fence === ';;;' && !block.trim().startsWith('{')
  return finish(lacksBraces ? `{${block}}` : block, markdown, isToml)
}
