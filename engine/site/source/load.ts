import type { Problem } from '../../common/problems.js'
import { createReport, type Report } from '../../common/report.js'
import type { Body, Entry } from '../../content/entry.js'
import { NO_WIDGETS, readWidgets, type Widgets, WIDGETS_KEY } from '../../content/widgets.js'
import type { Yaml } from '../../formats/data/yaml.js'
import {
  type LoadedSettings,
  loadSettings,
  type Settings,
  SETTINGS_FILE,
} from '../../settings/settings.js'
import type { AddedPage } from '../addresses/added-pages.js'
import { compare } from '../order.js'
import { readReviewFolder } from '../reviews/folder.js'
import type { ReviewFile } from '../reviews/read-file.js'
import { createSite, type Site } from '../site.js'
import { type DataHolds, findHeldBack, readDataHolds } from './held-back.js'
import { parseKey } from './parse-cache.js'
import {
  bodyOf,
  headOf,
  isCurrent,
  type ParsedFile,
  parseFiles,
  type SourceFile,
} from './parsed-file.js'
import { type ChooseSource, readContent, type Reuse } from './read-content.js'
import { indexFiles, listSiteFiles } from './site-files.js'
import { withoutDownloads } from './skipped-files.js'
import { checkStaticFiles } from './static-files.js'
import { PLAIN_SYNTAX, type Syntax } from './syntax.js'

/** All that was read from a site's folder. Any thread can make the same site of it. */
export interface SiteSource {
  settings: Settings
  /** What `content` was parsed with. */
  parseKey: string
  content: ParsedFile[]
  widgets: Widgets
  addedPages: AddedPage[]
  /** What posts may refer to. */
  files: string[]
  reviews: ReviewFile[]
  dataHolds: DataHolds
  /** Drafts, and posts dated after this moment, are left out. Null keeps them. */
  publishedAt: number | null
  /** Whether Eleventy adds pages or files of its own. */
  hasEleventyFiles?: boolean
}

export interface ReadOptions {
  drafts: boolean
  provider: ChooseSource
  /** Spares reading site.yml again. */
  loaded?: LoadedSettings
  syntax?: Syntax
  reuse?(parseKey: string): Reuse
  parse?(files: SourceFile[], settings: Settings, syntax: Syntax): Promise<ParsedFile[]>
}

function widgetsOf(yaml: Yaml, { theme, apply }: Syntax, report: Report): Widgets {
  if (!theme || !(WIDGETS_KEY in yaml.written)) return NO_WIDGETS
  const fail = (message: string): Widgets => {
    report.error(yaml.lineOf([WIDGETS_KEY]), message)
    return NO_WIDGETS
  }
  return apply(() => readWidgets(yaml, theme, report), fail).value
}

/** `widgetProblems` hold only if the theme has not given `widgets:` a meaning of its own. */
export async function readSite(
  siteDir: string,
  options: ReadOptions,
): Promise<{ source: SiteSource; problems: Problem[]; widgetProblems: Problem[] }> {
  const { drafts, provider, syntax = PLAIN_SYNTAX, reuse, parse = parseFiles } = options
  const { settings, problems: ofSettings, yaml } = options.loaded ?? loadSettings(siteDir)
  const problems = [...ofSettings]
  const key = parseKey(settings, syntax)
  const reused = reuse?.(key) ?? { known: [] }
  const { kept, fresh } = await readContent(
    siteDir,
    provider,
    { ...reused, known: reused.known.filter((it) => isCurrent(it, syntax)) },
    problems,
  )
  const content = [...kept, ...(await parse(fresh, settings, syntax))].sort((a, b) =>
    compare(a.file, b.file),
  )
  const reviewFiles = readReviewFolder(siteDir)
  problems.push(
    ...content.flatMap((it) => headOf(it).problems),
    ...reviewFiles.flatMap((it) => it.problems),
  )
  const report = createReport(SETTINGS_FILE)
  const source = {
    settings,
    parseKey: key,
    content,
    widgets: widgetsOf(yaml, syntax, report),
    addedPages: syntax.theme?.pages ?? [],
    files: listSiteFiles(siteDir).all,
    reviews: reviewFiles.flatMap(({ parsed }) => parsed ?? []),
    dataHolds: readDataHolds(
      siteDir,
      content.map(({ file }) => file),
      settings,
    ),
    publishedAt: drafts ? null : Date.now(),
  }
  return {
    source,
    problems: [...withoutDownloads(problems, entriesOf(content)), ...checkStaticFiles(siteDir)],
    widgetProblems: report.problems,
  }
}

/** A page reads its own body several times, and seldom any other. */
function bodyReader(content: ParsedFile[]): (file: string) => Body {
  const byFile = new Map(content.map((parsed) => [parsed.file, parsed]))
  let last: { file: string; body: Body } | undefined
  return (file) => {
    const parsed = byFile.get(file)
    if (!parsed) throw new Error(`${file} was not read.`)
    if (last?.file !== file) last = { file, body: bodyOf(parsed) }
    return last.body
  }
}

const entriesOf = (content: ParsedFile[]): Entry[] =>
  content.flatMap((parsed) => headOf(parsed).entry ?? [])

export const heldBackOf = ({ content, dataHolds, publishedAt }: SiteSource): Map<Entry, string> =>
  publishedAt === null ? new Map() : findHeldBack(entriesOf(content), dataHolds, publishedAt)

export function assembleSite(source: SiteSource, problems: Problem[]): Site {
  const { settings, content, reviews, widgets, addedPages, hasEleventyFiles } = source
  const held = heldBackOf(source)
  return createSite(
    entriesOf(content).filter((it) => !held.has(it)),
    bodyReader(content),
    settings,
    problems,
    {
      files: indexFiles(source.files),
      unpublished: [...held.keys()],
      reviews,
      widgets,
      addedPages,
      hasEleventyFiles,
    },
  )
}
