import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isRecord } from '../../common/is-record.js'
import { packageRoot } from '../../common/package.js'
import { codeOf, type Problem } from '../../common/problems.js'
import { createReport, describe, type Report } from '../../common/report.js'
import { isHidden, walk } from '../../common/walk.js'
import { readYaml, type Yaml } from '../../formats/data/yaml.js'
import { decode } from '../../formats/decode.js'
import type { Dictionary } from './dictionary.js'
import { type Known, readPhrases } from './read-phrases.js'

export const THEME_LANGUAGES = 'theme/languages'
/** The words that the engine itself writes: page titles, and the feedback endpoint's messages. */
export const ENGINE_LANGUAGES = 'engine/settings/languages/messages'

/** The files for a language, the most general first: `de.yml`, then `de-AT.yml`. */
function filesFor(root: string, folder: string, language: string): string[] {
  const tagOf = (name: string): string => name.toLowerCase().replace(/_|\.ya?ml$/g, '-')
  if (!existsSync(join(root, folder))) return []
  return walk(join(root, folder), isHidden)
    .filter((name) => /\.ya?ml$/i.test(name) && `${tagOf(language)}-`.startsWith(tagOf(name)))
    .sort((a, b) => tagOf(a).length - tagOf(b).length)
    .map((name) => `${folder}/${name}`)
}

function readFile(root: string, file: string, problems: Problem[], known?: Known): Dictionary {
  const report = createReport(known ? file : `parboil/${file}`)
  let source = ''
  try {
    source = decode(readFileSync(join(root, file)), report) ?? ''
  } catch (error) {
    report.error(
      undefined,
      `This cannot be opened (${codeOf(error)}). Make it a file that you may read.`,
    )
  }
  const yaml = readYaml(source, 1, report)
  const phrases = readPhrases(yaml.written, (phrase) => yaml.lineOf([phrase]), report, known)
  problems.push(...report.problems)
  return phrases
}

/** Parboil's own wordings for a language. */
export function shippedDictionary(
  language: string,
  problems: Problem[] = [],
  folders = [ENGINE_LANGUAGES, THEME_LANGUAGES],
): Dictionary {
  const files = folders.flatMap((folder) => filesFor(packageRoot, folder, language))
  return Object.assign({}, ...files.map((file) => readFile(packageRoot, file, problems)))
}

function themeCode(siteDir: string): string {
  const read = (file: string): string => {
    try {
      return readFileSync(join(siteDir, 'theme', file), 'utf8').replaceAll('\\', '')
    } catch {
      // Compiling the theme reports this.
      return ''
    }
  }
  if (!existsSync(join(siteDir, 'theme'))) return ''
  return walk(join(siteDir, 'theme'), isHidden)
    .filter((file) => /\.[jt]s$/.test(file))
    .map(read)
    .join('\n')
}

/** Layers Parboil's language files, the site's own, and `text:` in `site.yml`. */
export function loadDictionary(
  siteDir: string,
  language: string,
  settings: Yaml,
  report: Report,
): { text: Dictionary; problems: Problem[] } {
  const problems: Problem[] = []
  let english: Dictionary | undefined
  let code: string | undefined
  const known: Known = {
    english: () => (english ??= shippedDictionary('en')),
    isOwn: (phrase) =>
      ["'", '"', '`'].some((quote) =>
        (code ??= themeCode(siteDir)).includes(quote + phrase + quote),
      ),
  }
  const layers = [
    shippedDictionary(language, problems),
    ...filesFor(siteDir, THEME_LANGUAGES, language).map((file) =>
      readFile(siteDir, file, problems, known),
    ),
  ]
  const { text = null } = settings.written
  if (isRecord(text)) {
    layers.push(readPhrases(text, (phrase) => settings.lineOf(['text', phrase]), report, known))
  } else if (text !== null) {
    report.error(
      settings.lineOf(['text']),
      `"text" is ${describe(text)}, but it must have indented lines under it, like Search: Find`,
    )
  }
  return { text: Object.fromEntries(layers.flatMap((it) => Object.entries(it))), problems }
}
