import type { Problem } from '../../common/problems.js'
import type { Body, Entry } from '../../content/entry.js'
import { loadSettings, type Settings } from '../../settings/settings.js'
import { compare } from '../order.js'
import { readReviewFolder } from '../reviews/folder.js'
import type { ReviewFile } from '../reviews/read-file.js'
import { createSite, type Site } from '../site.js'
import { type DataHolds, findHeldBack, readDataHolds } from './held-back.js'
import { bodyOf, headOf, type ParsedFile, parseFiles, type SourceFile } from './parsed-file.js'
import { type ChooseSource, readContent, type Reuse } from './read-content.js'
import { indexFiles, listSiteFiles } from './site-files.js'
import { withoutDownloads } from './skipped-files.js'
import { checkStaticFiles } from './static-files.js'

/** All that was read from a site's folder. Any thread can make the same site of it. */
export interface SiteSource {
  settings: Settings
  content: ParsedFile[]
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
  reuse?(settings: Settings): Reuse
  parse?(files: SourceFile[], settings: Settings): Promise<ParsedFile[]>
}

export async function readSite(
  siteDir: string,
  options: ReadOptions,
): Promise<{ source: SiteSource; problems: Problem[] }> {
  const { drafts, provider, reuse, parse = parseFiles } = options
  const { settings, problems } = loadSettings(siteDir)
  const { kept, fresh } = await readContent(
    siteDir,
    provider,
    reuse?.(settings) ?? { known: [] },
    problems,
  )
  const content = [...kept, ...(await parse(fresh, settings))].sort((a, b) =>
    compare(a.file, b.file),
  )
  const reviewFiles = readReviewFolder(siteDir)
  problems.push(
    ...content.flatMap((it) => headOf(it).problems),
    ...reviewFiles.flatMap((it) => it.problems),
  )
  const source = {
    settings,
    content,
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
  const { settings, content, reviews, hasEleventyFiles } = source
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
      hasEleventyFiles,
    },
  )
}
