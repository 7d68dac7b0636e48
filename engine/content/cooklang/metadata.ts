import type { Report } from '../../common/report.js'
import type { Yaml } from '../../formats/data/yaml.js'
import type { Settings } from '../../settings/settings.js'
import { withCanonicalKeys } from '../front-matter/canonical-keys.js'
import { settleType } from '../front-matter/post-type.js'
import type { Cooklang } from './parse.js'

/** Cooklang allows `cooking time :30 mins` in front matter, which YAML does not. */
export function withYamlColons(source: string): string {
  const [frontMatter = ''] = /^\s*---[ \t]*\n[^]*?\n---/.exec(source) ?? []
  const mended = frontMatter.replace(/^(\p{L}[\p{L}\d _.-]{0,40}):(?=[^\s/])/gmu, '$1: ')
  return mended + source.slice(frontMatter.length)
}

const valueOf = (text: string): string | string[] =>
  /^\[([^[\]]*)\]$/
    .exec(text)?.[1]
    ?.split(',')
    .map((each) => each.trim().replace(/^(["'])(.*)\1$/, '$2')) ?? text

/** The `>> key: value` lines, as front matter. */
export function readMetadata(
  metadata: Cooklang['metadata'],
  settings: Settings,
  report: Report,
): Yaml {
  for (const { key, line } of metadata.filter((it) => /^\[(mode|define)\]$/.test(it.key))) {
    const fix = 'Remove the line, and write each ingredient in the step that uses it.'
    report.warn(line, `"${key}" is not followed, so every paragraph is a step. ${fix}`)
  }
  const pairs = metadata.filter(({ key }) => !key.startsWith('['))
  const written = Object.fromEntries(pairs.map(({ key, value }) => [key, valueOf(value)]))
  const lineOf: Yaml['lineOf'] = ([name]) => pairs.findLast(({ key }) => key === name)?.line
  const yaml = withCanonicalKeys({ written, data: written, lineOf }, settings, report)
  settleType(yaml, '', settings, report)
  return yaml
}

/** Several sets of keys as one. Where two have a key, the earlier counts. */
export function merged(all: Yaml[]): Yaml {
  const join = <T>(of: (yaml: Yaml) => Record<string, T>) =>
    Object.fromEntries(all.toReversed().flatMap((yaml) => Object.entries(of(yaml))))
  return {
    data: join(({ data }) => data),
    written: join(({ written }) => written),
    spellings: join(({ spellings }) => spellings ?? {}),
    lineOf: (path) => all.find((yaml) => yaml.lineOf(path) !== undefined)?.lineOf(path),
  }
}

/** Cooklang's `yield: 500%ml` and `servings: 2|4`, as a reader should see them. */
export function withPlainYields(yaml: Yaml): Yaml {
  const plain = (value: unknown): unknown =>
    typeof value === 'string' ? value.replace(/\|.*/, '').replace(/(?<=\d)%(?=\p{L})/u, ' ') : value
  const written = { ...yaml.written }
  for (const key of ['servings', 'yield'].filter((it) => it in written)) {
    const value = written[key]
    written[key] = Array.isArray(value) ? value.map(plain) : plain(value)
  }
  return { ...yaml, written }
}
