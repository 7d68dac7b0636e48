import { posix, resolve } from 'node:path'
import type { EleventyConfig } from '@11ty/eleventy'
import { counted } from '../../common/counted.js'
import { SOURCE_FOLDERS } from '../../common/folders.js'
import { relativePath } from '../../common/paths.js'
import { formatProblem, printable, type Problem, SiteError } from '../../common/problems.js'
import { ROBOTS_FILE } from '../../site/addresses/urls.js'
import type { LoadedSite } from '../prepare-site.js'
import { lockBuilds, SiteBuild } from '../site-build.js'
import { resultsOf } from './collections.js'
import { connect, globOf, type Project, runByCommand } from './connect.js'

/** A problem for the user of Eleventy's own command, who knows files by their path in the project. */
const placed = (siteDir: string, problem: Problem): Problem =>
  problem.file.startsWith('parboil/') || problem.file === CONFIG
    ? problem
    : { ...problem, file: posix.join(relativePath('.', siteDir), problem.file) }

const CONFIG = 'Eleventy configuration'
const DATA_TEMPLATE = 'parboil-data.11ty.js'

/** By site. A build outlives its configuration, which `--watch` makes anew. */
const latest = new Map<string, PluginBuild>()

class PluginBuild extends SiteBuild {
  override async make(loaded: LoadedSite, project: Project): Promise<void> {
    try {
      // Anything may be in an output folder that is not ours.
      await super.make(loaded, { ...project, hasOwnFiles: true })
    } catch (error) {
      await this.close()
      if (!(error instanceof SiteError)) throw error
      const problems = error.problems.map((it) => placed(this.siteDir, it))
      // Eleventy prints any trace, and ours would only bury the fix.
      throw Object.assign(new SiteError(problems), { stack: '' })
    }
  }
}

/** The plugin: adds a Parboil site to a build that Eleventy's own command runs. */
export function addSite(config: EleventyConfig, { site = '.' }: { site?: string }): void {
  if (runByCommand.has(config)) return
  const siteDir = resolve(site)
  // One glob, since the watcher notices only the first of several folders that do not exist yet.
  // A reset makes `--incremental` build our pages too.
  const sources = globOf(siteDir, `{${SOURCE_FOLDERS.join()}}/**`)
  config.addWatchTarget(sources, { resetConfig: true })
  // A plugin is shown the global data only through a template. This one is then skipped.
  let globalData: object | undefined
  config.on('eleventy.before', () => (globalData = undefined))
  config.addTemplate(DATA_TEMPLATE, { render: () => '' })
  config.addPreprocessor('parboil', '11ty.js', function (data) {
    if (!this.inputPath.endsWith(`/${DATA_TEMPLATE}`)) return undefined
    globalData = Object.fromEntries(
      Object.entries(data).filter(([name]) => name !== 'page' && name !== 'collections'),
    )
    return false
  })
  connect(config, {
    globalData: async () => globalData,
    siteDir,
    configFile: CONFIG,
    async start({ directories }) {
      // Eleventy tells no plugin that a build has failed.
      await latest.get(siteDir)?.close()
      const build = new PluginBuild(siteDir, resolve(directories.output), await lockBuilds(siteDir))
      latest.set(siteDir, build)
      return build
    },
    finish(build, ownFiles, items, { outputMode, results }) {
      // The project owns the root of its domain, and may have rules from any source.
      build.omitFiles(new Set([...ownFiles, ROBOTS_FILE]))
      for (const warning of build.result.warnings)
        console.warn(formatProblem(placed(siteDir, warning)))
      const ours = resultsOf(items, (path) => build.finished(path))
      // Without an output to read from later, each page is read now.
      for (const result of ours) results.push(outputMode === 'fs' ? result : { ...result })
      if (outputMode === 'ndjson')
        for (const it of ours) config.logger.toStream(`${JSON.stringify(it)}\n`)
      if (outputMode === 'fs' && !process.argv.includes('--dryrun')) {
        build.publish(build.stagingDir, [], ownFiles)
        // Eleventy's own count leaves these out.
        config.logger.log(`Parboil built ${counted(build.result.pages, 'page')}`)
        for (const note of build.result.notes) config.logger.log(printable(note))
      }
      void build.close()
    },
  })
}
