import { rmSync } from 'node:fs'
import { basename, relative } from 'node:path'
import type EleventyRun from '@11ty/eleventy'
import { OUT_FOLDER } from '../../common/folders.js'
import { connect, type Connection, globOf, type PageMaker, runByCommand } from './connect.js'
import { explain } from './errors.js'
import { compileSiteConfig, findSiteConfigs } from './site-config.js'

export interface RunOptions {
  /** The folder that Eleventy writes to. */
  output: string
  /** Where the site is published, so that its pages are not taken for templates. */
  outDir: string
  /** In a preview: the modules that may have changed since the last run. */
  changedModules?: string[]
  maker: PageMaker
  finish?: Connection<PageMaker>['finish']
}

/** When a page fails, Eleventy leaves its copies running. They must end before their folder goes. */
async function write(eleventy: EleventyRun): Promise<void> {
  const { writer } = eleventy
  const copy = writer.writePassthroughCopy.bind(writer)
  let copying: Promise<unknown> | undefined
  writer.writePassthroughCopy = (paths) => (copying = copy(paths))
  try {
    await eleventy.write()
  } catch (error) {
    // The last of the copying waits for this event.
    if (copying) await eleventy.config.events.emit('eleventy#render')
    await Promise.allSettled([copying])
    throw error
  }
}

/**
 * Runs Eleventy on a site's folder, with the site's configuration if it has one. The folder must be
 * the current one, since Eleventy reads every path from there.
 */
export async function runEleventy({
  output,
  outDir,
  changedModules,
  maker,
  finish,
}: RunOptions): Promise<void> {
  // Its loader thread only serves to load a module again, and takes a tenth of a second to start.
  if (!changedModules) process.env.ELEVENTY_SKIP_ESM_RESOLVER ??= 'true'
  const [siteConfig] = findSiteConfigs('.')
  // A site's plugins import the installed Eleventy, and must meet that one.
  const { default: Eleventy } = await (siteConfig
    ? import('@11ty/eleventy')
    : import('./bundled.js'))
  const configPath = siteConfig && basename(await compileSiteConfig(process.cwd(), siteConfig))
  const eleventy: EleventyRun = new Eleventy(undefined, relative('.', output), {
    configPath: configPath ?? false,
    quietMode: true,
    config(config) {
      runByCommand.add(config)
      // By this event the site's configuration has run, and may have named another output.
      config.on('eleventy.beforeConfig', () =>
        eleventy.directories.setOutput(relative('.', output)),
      )
      // Only a configuration makes a site's other files templates. Without one, they are private.
      const ignored = siteConfig ? ['README.md', globOf(OUT_FOLDER), globOf(outDir)] : ['**']
      for (const glob of ignored) config.ignores.add(glob)
      if (changedModules) config.setUseTemplateCache(false)
      config.addPlugin(() =>
        connect(config, {
          siteDir: process.cwd(),
          configFile: siteConfig,
          globalData: () => eleventy.templateData.getGlobalData(),
          start: () => maker,
          finish,
        }),
      )
    },
  })
  eleventy.disableLogger()
  try {
    await eleventy.init()
    if (changedModules) eleventy.watchTargets.clearImportCacheFor(changedModules)
    await write(eleventy)
  } catch (error) {
    throw explain(error, siteConfig)
  } finally {
    if (configPath) rmSync(configPath, { force: true })
  }
}
