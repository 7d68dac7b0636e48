import matter from 'gray-matter'
import { type KeySettings, withHouseKeys } from './house-keys.js'
import { lineAt, type Report } from './report.js'
import { emptyYaml, readYaml, type Yaml } from './yaml.js'

export interface FrontMatter {
  yaml: Yaml
  markdown: string
  /** The line of the file on which the Markdown starts. */
  markdownLine: number
}

// gray-matter only splits the file. Its own engines would run JavaScript and lose line numbers,
// and passing options also turns off its cache.
const skip = (): object => ({})
const OPTIONS = { engines: { yaml: skip, json: skip, javascript: skip } }

const OPENING = /^(\s*)(?:---[ \t]*([a-z]*)|(\+\+\+))[ \t]*(?:\n|$)/i

/** Splits a file, and puts its keys into house spelling. Pass the settings, for the site's `keys`. */
export function readFrontMatter(
  text: string,
  report: Report,
  settings: KeySettings = {},
): FrontMatter {
  const none = { yaml: emptyYaml(), markdown: text, markdownLine: 1 }
  const opening = OPENING.exec(text)
  if (!opening) return none
  const [whole, blank = '', language = '', toml] = opening
  const line = lineAt(text, blank.length)
  if (toml || !/^(ya?ml|json)?$/i.test(language)) {
    report.error(
      line,
      `Front matter that starts with ${whole.trim()} is never read or run. Put it between two ` +
        'lines of just ---, with lines like title: Soup',
    )
    return { ...none, markdown: '' }
  }
  const rest = `\n${text.slice(whole.length)}`
  if (!rest.includes('\n---')) {
    if (!/^\s*[\w-]+:/.test(rest)) return none
    report.error(line, 'The front matter that starts here never ends. Add a line of --- after it.')
    return { ...none, markdown: '' }
  }
  const file = matter(`---${rest}`, OPTIONS)
  return {
    yaml: withHouseKeys(readYaml(file.matter, line, report), settings, report),
    markdown: file.content.replace(/^-+(?=[ \t]*(\n|$))/, (dashes) =>
      rest.includes(`${file.matter}\n----`) ? '' : dashes,
    ),
    markdownLine: lineAt(text, text.length - file.content.length),
  }
}
