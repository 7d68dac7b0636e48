import { parse, TomlError } from 'smol-toml'
import type { Report } from '../../common/report.js'
import { isTooDeep, LIMITS, TOO_DEEP } from '../limits.js'
import { emptyYaml, type Yaml } from './yaml.js'

const asText = (_: string, value: unknown): unknown =>
  typeof value === 'number' || typeof value === 'boolean' ? String(value) : value

/** Reads TOML that starts on line `firstLine` of its file, into the shape that YAML has. */
export function readToml(source: string, firstLine: number, report: Report): Yaml {
  const lines = source.split('\n')
  const lineOf: Yaml['lineOf'] = (path) => {
    const names = lines.map((line) => /^[\s["']*([^="'\]]*)/.exec(line)?.[1]?.trim())
    const found = path.map((name) => names.indexOf(String(name))).findLast((index) => index >= 0)
    return found === undefined ? undefined : firstLine + found
  }
  try {
    const table = parse(source, { maxDepth: LIMITS.depth })
    if (!isTooDeep(table)) {
      // Dates become the text that was written, with its own time zone.
      const json = JSON.stringify(table)
      return { data: JSON.parse(json), written: JSON.parse(json, asText), lineOf }
    }
    report.error(firstLine, TOO_DEEP)
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    const line = lines[error.line - 1]?.trim().slice(0, 80)
    report.error(
      firstLine + error.line - 1,
      `This line cannot be read: "${line}". Between lines of +++, write each name once, ` +
        'then = and a value in quotes, like title = "Soup"',
    )
  }
  return emptyYaml()
}
