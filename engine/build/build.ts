import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import configure from '../../.eleventy.js'
import { type Problem, SiteError } from '../problems.js'
import { publish } from './publish.js'

export interface BuildOptions {
  siteDir: string
  outDir: string
  /** Whether a warning stops the build. */
  strict: boolean
}

export interface BuildResult {
  pages: number
  warnings: Problem[]
}

/** Eleventy wraps the errors of its plugins in its own. */
function unwrap(error: unknown): unknown {
  if (error instanceof SiteError || !(error instanceof Error)) return error
  const inner = 'originalError' in error ? error.originalError : error.cause
  return inner ? unwrap(inner) : error
}

/** Runs Eleventy into a staging folder, and publishes that only when all went well. */
export async function build({ siteDir, outDir, strict }: BuildOptions): Promise<BuildResult> {
  const { default: Eleventy } = await import('@11ty/eleventy')
  mkdirSync(dirname(outDir), { recursive: true })
  const work = mkdtempSync(join(dirname(outDir), `.${basename(outDir)}-`))
  const [input, staging] = [join(work, 'in'), join(work, 'out')]
  let result: BuildResult = { pages: 0, warnings: [] }
  try {
    mkdirSync(input)
    const eleventy = new Eleventy(relative('.', input), relative('.', staging), {
      configPath: false,
      quietMode: true,
      config(config) {
        config.setUseGitIgnore(false)
        configure(config, {
          site: siteDir,
          onRendered({ pages, warnings }) {
            if (strict && warnings.length > 0) throw new SiteError(warnings)
            result = { pages: pages.length, warnings }
          },
        })
      },
    })
    eleventy.disableLogger()
    await eleventy.write()
    publish(staging, outDir)
    return result
  } catch (error) {
    throw unwrap(error)
  } finally {
    rmSync(work, { recursive: true, force: true })
  }
}
