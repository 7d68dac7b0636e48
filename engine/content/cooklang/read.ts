import type { Token } from 'markdown-it'
import { createReport, type Report } from '../../common/report.js'
import { emptyYaml, type Yaml } from '../../formats/data/yaml.js'
import { changed, createToken } from '../../formats/markdown/markdown.js'
import { withoutAnyRemarks } from '../../formats/markdown/remarks.js'
import type { Settings } from '../../settings/settings.js'
import { type FrontMatter, readFrontMatter } from '../front-matter/front-matter.js'
import { merged, readMetadata, withPlainYields, withYamlColons } from './metadata.js'
import { type Paragraph, parseCooklang, withoutLeadingComments } from './parse.js'
import { cooklangTokens, sectionsIn } from './tokens.js'

export const isCooklangFile = (file: string): boolean => /\.cook$/i.test(file)

/** A `.cook` file is read as Markdown that is all one fenced block. */
export function asFencedBlock(text: string): Pick<FrontMatter, 'yaml' | 'markdownLine'> & {
  tokens: Token[]
} {
  const fence = changed(createToken('fence', 'code', 0), { info: 'cook', content: text })
  return { yaml: emptyYaml(), markdownLine: 1, tokens: [fence] }
}

const isCooklang = ({ type, info }: Token): boolean =>
  type === 'fence' && /^\s*cook(lang)?(?![\w-])/i.test(info)

const isRule = (it: Paragraph): boolean =>
  it.type === 'step' && it.parts.every((part) => part.type === 'text' && /^-+$/.test(part.value))

/** Markdown's remarks are private here too. An indent is no code, and `{2%%}` is two per cent. */
const withoutOtherRemarks = ({ markdown, markdownLine }: FrontMatter, report: Report): string =>
  withoutAnyRemarks(markdown.replace(/^[ \t]+/gm, '').replaceAll('%%}', '% %}'), (line, message) =>
    report.warn(markdownLine + line, message),
  )

export interface WithCooklang {
  tokens: Token[]
  yaml: Yaml
  /** How many steps each section of Cooklang has. Its pictures are named by these numbers. */
  stepCounts: number[]
}

/** Turns each block of Cooklang into lists, and adds its metadata to the file's front matter. */
export function withCooklang(
  file: { tokens: Token[]; yaml: Yaml; markdownLine: number },
  settings: Settings,
  report: Report,
): WithCooklang {
  const yamls = [file.yaml]
  const stepCounts: number[] = []

  function read({ content, map }: Token): Token[] {
    // The block counts its lines from its own start.
    const above = map ? file.markdownLine + map[0] : 0
    const inFile = (line: number | undefined) => line && line + above
    const own = createReport('')
    const front = readFrontMatter(withYamlColons(withoutLeadingComments(content)), own, settings)
    const text = withoutOtherRemarks(front, own)
    const { metadata, paragraphs } = parseCooklang(text, front.markdownLine, own)
    const keys = merged([front.yaml, readMetadata(metadata, settings, own)])
    yamls.push({ ...keys, lineOf: (path) => inFile(keys.lineOf(path)) })
    for (const { level, line, message } of own.problems) {
      report[level === 'error' ? 'error' : 'warn'](inFile(line), message)
    }
    const kept = paragraphs
      .filter((it) => !isRule(it))
      .map((it) => ({ ...it, line: it.line + above - file.markdownLine }))
    for (const section of sectionsIn(kept)) {
      const count = section.filter(({ type }) => type === 'step').length
      if (count > 0) stepCounts.push(count)
    }
    return cooklangTokens(kept, settings)
  }

  if (!file.tokens.some(isCooklang)) return { ...file, stepCounts }
  const tokens = file.tokens.flatMap((token) => (isCooklang(token) ? read(token) : token))
  return { tokens, yaml: withPlainYields(merged(yamls)), stepCounts }
}
