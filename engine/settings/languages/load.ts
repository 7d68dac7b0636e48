import { readFileSync } from 'node:fs'
import { join, parse } from 'node:path'
import { displayName } from '../../common/display-name.js'
import { isRecord } from '../../common/is-record.js'
import { packageRoot } from '../../common/package.js'
import { codeOf, type Problem } from '../../common/problems.js'
import { createReport, describe, type Report } from '../../common/report.js'
import { isHidden, walk } from '../../common/walk.js'
import { readYaml, type Yaml } from '../../formats/data/yaml.js'
import { decode } from '../../formats/decode.js'
import { themeStrings } from '../theme-strings.js'
import type { Dictionary } from './dictionary.js'
import { type Known, readPhrases } from './read-phrases.js'

export const THEME_LANGUAGES = 'theme/languages'
/** The words that the engine itself writes: page titles, and the feedback endpoint's messages. */
export const ENGINE_LANGUAGES = 'engine/settings/languages/messages'

/** The files for a language, the most general first: `de.yml`, then `de-AT.yml`. */
function filesFor(folder: string, language: string): string[] {
  const tagOf = (name: string): string => name.toLowerCase().replace(/_|\.ya?ml$/g, '-')
  return walk(folder, isHidden)
    .filter((name) => /\.ya?ml$/i.test(name) && `${tagOf(language)}-`.startsWith(tagOf(name)))
    .sort((a, b) => tagOf(a).length - tagOf(b).length)
    .map((name) => join(folder, name))
}

function readFile(path: string, name: string, problems: Problem[], known?: Known): Dictionary {
  const report = createReport(name)
  let source = ''
  try {
    source = decode(readFileSync(path), report, { language: parse(path).name }) ?? ''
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

/** The wordings for a language in some folders, of which later ones win. */
export function readDictionary(
  siteDir: string,
  folders: string[],
  language: string,
  problems: Problem[] = [],
  known?: Known,
): Dictionary {
  const paths = folders.flatMap((folder) => filesFor(folder, language))
  const layers = paths.map((path) => readFile(path, displayName(siteDir, path), problems, known))
  return Object.fromEntries(layers.flatMap((it) => Object.entries(it)))
}

/** Layers the engine's language files, each parent theme's, the site's own, and `text:` in `site.yml`. */
export function loadDictionary(
  siteDir: string,
  parents: string[],
  language: string,
  settings: Yaml,
  report: Report,
): { text: Dictionary; problems: Problem[] } {
  const problems: Problem[] = []
  const inherited = [
    join(packageRoot, ENGINE_LANGUAGES),
    ...parents.map((dir) => join(dir, THEME_LANGUAGES)).reverse(),
  ]
  // Any theme may borrow parts of ours, so their phrases are always known.
  const listed = [join(packageRoot, THEME_LANGUAGES), ...inherited]
  let english: Dictionary | undefined
  const known: Known = {
    english: () => (english ??= readDictionary(siteDir, [...new Set(listed)], 'en')),
    isOwn: themeStrings([siteDir, ...parents.filter((dir) => dir !== packageRoot)]),
  }
  const layers = [
    readDictionary(siteDir, inherited, language, problems),
    readDictionary(siteDir, [join(siteDir, THEME_LANGUAGES)], language, problems, known),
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
