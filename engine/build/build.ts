import { mkdirSync, rmSync } from 'node:fs'
import { basename, join, relative } from 'node:path'
import type EleventyRun from '@11ty/eleventy'
import { codeOf, messageOf, type Problem, SiteError, siteError } from '../common/problems.js'
import { walk } from '../common/walk.js'
import { addSite, globOf } from './eleventy/plugin.js'
import { compileOwnConfig, findOwnConfig } from './eleventy/site-config.js'
import { Ledger } from './output/ledger.js'
import { checkedOutFolder } from './output/out-folder.js'
import { publish } from './output/publish.js'
import { makeWorkFolder } from './output/staging.js'

export interface BuildOptions {
  siteDir: string
  outDir: string
  /** Whether a warning stops the build. */
  strict: boolean
}

export interface BuildResult {
  pages: number
  /** How many of them the output already had. */
  kept: number
  warnings: Problem[]
  notes: string[]
}

/** Eleventy wraps errors in its own. This lists them from the outside in. */
function causes(error: unknown): unknown[] {
  if (error instanceof SiteError || !(error instanceof Error)) return [error]
  const inner = 'originalError' in error ? error.originalError : error.cause
  return inner ? [error, ...causes(inner)] : [error]
}

/** What else goes wrong under a site's own configuration is reported against that file. */
function explain(error: unknown, ownConfig: string | undefined): unknown {
  const chain = causes(error)
  const cause = chain.at(-1)
  if (!ownConfig || cause instanceof SiteError) return cause
  const text = [...new Set(chain.map(messageOf))].join(' ').replace(/\s+/g, ' ')
  const fix = codeOf(cause)?.endsWith('MODULE_NOT_FOUND')
    ? "Install that package in the site's folder, with npm install."
    : 'Correct this file, or the plugin or template that is named.'
  const named = text.replace(/\.parboil-[\da-f-]+\.mjs/g, ownConfig).replace(/\.$/, '')
  return siteError(ownConfig, `${named}. ${fix}`)
}

/** When a page fails, Eleventy leaves its copies running. They must end before their folder goes. */
async function write(eleventy: EleventyRun): Promise<void> {
  await eleventy.init()
  const { writer } = eleventy
  const copy = writer.writePassthroughCopy.bind(writer)
  let copying: Promise<unknown> | undefined
  writer.writePassthroughCopy = (paths) => (copying = copy(paths))
  try {
    await eleventy.write()
  } finally {
    await Promise.allSettled([copying])
  }
}

/** Runs Eleventy into a staging folder, and publishes that only when all went well. */
export async function build(options: BuildOptions): Promise<BuildResult> {
  const { siteDir, strict } = options
  const outDir = checkedOutFolder(siteDir, options.outDir)
  // Its loader thread only serves watch mode, and takes a tenth of a second to start.
  process.env.ELEVENTY_SKIP_ESM_RESOLVER ??= 'true'
  const { default: Eleventy } = await import('@11ty/eleventy')
  const ownConfig = findOwnConfig(siteDir)
  const work = makeWorkFolder(siteDir, outDir)
  const [empty, staging] = [join(work, 'in'), join(work, 'out')]
  const ledger = new Ledger(siteDir, outDir)
  const startDir = process.cwd()
  let configPath: string | false = false
  let result: BuildResult = { pages: 0, kept: 0, warnings: [], notes: [] }
  try {
    mkdirSync(empty)
    // Eleventy reads every path in a configuration from the current folder.
    process.chdir(siteDir)
    if (ownConfig) configPath = basename(await compileOwnConfig(process.cwd(), ownConfig))
    const output = relative('.', staging)
    const eleventy: EleventyRun = new Eleventy(
      ownConfig ? undefined : relative('.', empty),
      output,
      {
        configPath,
        quietMode: true,
        config(config) {
          // By this event the site's configuration has run, and may have named another output.
          config.on('eleventy.beforeConfig', () => eleventy.directories.setOutput(output))
          if (ownConfig) {
            for (const glob of ['README.md', '_site/**', '.cache/**', globOf(outDir)]) {
              config.ignores.add(glob)
            }
          }
          config.addPlugin(addSite, {
            site: '.',
            command: {
              direct: ownConfig ? undefined : { stagingDir: staging, ledger },
              onRendered({ count, warnings, notes }) {
                if (strict && warnings.length > 0) throw new SiteError(warnings)
                result = { ...count, warnings, notes }
              },
            },
          })
        },
      },
    )
    eleventy.disableLogger()
    await write(eleventy).catch((error: unknown) => {
      throw explain(error, ownConfig)
    })
    const files = ownConfig ? walk(staging, () => false) : [...ledger.after.keys()]
    publish(staging, outDir, files, [...ledger.before.keys()])
    ledger.save()
    return result
  } finally {
    if (configPath) rmSync(join(siteDir, configPath), { force: true })
    process.chdir(startDir)
    rmSync(work, { recursive: true, force: true })
  }
}
