import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { SiteError } from '../common/problems.js'
import { walk } from '../common/walk.js'
import type { Settings } from '../settings/settings.js'
import { fileOf } from '../site/addresses/urls.js'
import { resultsOf } from './eleventy/collections.js'
import { runEleventy } from './eleventy/run.js'
import { unreadConfigs } from './eleventy/site-config.js'
import { checkedOutFolder } from './output/out-folder.js'
import { moveInto } from './output/publish.js'
import { type BuildResult, lockBuilds, SiteBuild } from './site-build.js'

export interface BuildOptions {
  siteDir: string
  outDir: string
  /** Whether a warning stops the build. */
  strict: boolean
}

/** Runs Eleventy into a folder of its own, and publishes that only when all went well. */
export async function build({
  siteDir,
  outDir,
  strict,
}: BuildOptions): Promise<BuildResult & { settings: Settings }> {
  const out = checkedOutFolder(siteDir, outDir)
  const startDir = process.cwd()
  // Eleventy reads every path from the current folder.
  process.chdir(siteDir)
  const site = new SiteBuild(process.cwd(), out, await lockBuilds('.'))
  const output = join(site.workDir, 'out')
  try {
    await runEleventy({
      output,
      outDir: out,
      maker: site,
      finish(_, ownFiles, items, { results }) {
        site.omitFiles(ownFiles)
        // The site's own listeners are next, and expect every file in Eleventy's output.
        moveInto(site.stagingDir, output)
        const read = (path: string) => readFileSync(join(output, fileOf(path)), 'utf8')
        for (const result of resultsOf(items, read)) results.push(result)
      },
    })
    const warnings = [...unreadConfigs(siteDir), ...site.result.warnings]
    if (strict && warnings.length > 0) throw new SiteError(warnings)
    site.publish(
      output,
      walk(output, () => false),
    )
    return { ...site.result, warnings, settings: site.siteYml.settings }
  } finally {
    process.chdir(startDir)
    await site.close()
  }
}
