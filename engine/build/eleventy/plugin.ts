import { join, posix, relative, resolve, sep } from 'node:path'
import type { EleventyConfig } from '@11ty/eleventy'
import { formatProblem, type Problem, SiteError } from '../../common/problems.js'
import { fileOf } from '../../site/addresses/urls.js'
import { removeStale, writeManifest } from '../output/publish.js'
import { stageFiles, writeInto } from '../output/staging.js'
import { type Direct, type RenderedSite, renderSite } from '../render-site.js'
import { checkPrefix, prefixOnce } from './path-prefix.js'
import { addPages } from './plugin-pages.js'

export interface SiteOptions {
  site?: string
  /** Given by `parboil build`, which reports problems and tidies the output itself. */
  command?: {
    /** Set when the site has no Eleventy configuration, so that nothing else reads its pages. */
    direct: Direct | undefined
    /** Called before anything is written. */
    onRendered(site: RenderedSite): void
  }
}

const FOLDERS = ['content', 'theme', 'components', 'providers', 'static']

/** Builds that `parboil build` runs. The site's own configuration may add the plugin again. */
const commanded = new WeakSet<EleventyConfig>()

const fromHere = (path: string): string => relative('.', path).replaceAll(sep, '/')

/** A glob, as Eleventy takes it, for all that is in a folder. */
export function globOf(folder: string): string {
  return `${fromHere(folder).replace(/[*?()[\]{}]/g, '[$&]')}/**`
}

/** Renders for Eleventy's own command, whose user knows files by their path in the project. */
async function renderAndReport(siteDir: string): Promise<RenderedSite> {
  const placed = (problem: Problem): Problem =>
    problem.file.startsWith('parboil/')
      ? problem
      : { ...problem, file: posix.join(fromHere(siteDir), problem.file) }
  try {
    const rendered = await renderSite(siteDir)
    for (const warning of rendered.warnings) console.warn(formatProblem(placed(warning)))
    return rendered
  } catch (error) {
    if (!(error instanceof SiteError)) throw error
    // Eleventy prints any trace, and ours would only bury the fix.
    throw Object.assign(new SiteError(error.problems.map(placed)), { stack: '' })
  }
}

/** Adds a Parboil site to an Eleventy build. */
export function addSite(config: EleventyConfig, { site = '.', command }: SiteOptions): void {
  if (commanded.has(config)) return
  if (command) commanded.add(config)
  const siteDir = resolve(site)
  if (command?.direct) {
    const { direct } = command
    return config.on('eleventy.before', async () => {
      const made = await renderSite(siteDir, direct)
      command.onRendered(made)
      stageFiles(made.files, direct.stagingDir, direct.ledger)
    })
  }
  let rendered: RenderedSite = {
    pages: [],
    files: new Map(),
    count: { pages: 0, kept: 0 },
    warnings: [],
    notes: [],
  }

  for (const folder of FOLDERS) {
    const glob = globOf(join(siteDir, folder))
    config.ignores.add(glob)
    // A reset makes `--incremental` build our pages too.
    config.addWatchTarget(glob, { resetConfig: true })
  }
  const taken = addPages(config, () => rendered.pages)
  prefixOnce(config)

  const ourFiles = (): string[] => [
    ...rendered.pages.map(({ route }) => fileOf(route.path)),
    ...rendered.files.keys(),
  ]

  config.on('eleventy.before', async ({ directories, outputMode }) => {
    checkPrefix(config, siteDir)
    rendered = await (command ? renderSite(siteDir) : renderAndReport(siteDir))
    if (command) command.onRendered(rendered)
    // Before Eleventy writes, since a page of the project may take over a stale address.
    else if (outputMode === 'fs') removeStale(directories.output, ourFiles())
  })

  config.on('eleventy.after', ({ directories, outputMode }) => {
    if (outputMode !== 'fs') return
    for (const [file, content] of rendered.files) {
      if (!taken.has(file)) writeInto(directories.output, file, content)
    }
    if (command) return
    const written = ourFiles().filter((file) => !taken.has(file))
    writeManifest(directories.output, written)
  })
}
