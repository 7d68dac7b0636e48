import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { BuildEvent, CollectionItem, EleventyConfig } from '@11ty/eleventy'
import { SOURCE_FOLDERS } from '../../common/folders.js'
import { isInside, relativePath } from '../../common/paths.js'
import type { Problem } from '../../common/problems.js'
import { parentThemesOf } from '../../settings/settings.js'
import type { Route } from '../../site/addresses/routes.js'
import { fileOf } from '../../site/addresses/urls.js'
import { type GlobalData, serializeData } from '../../site/global-data.js'
import { WORK_PREFIX } from '../output/staging.js'
import type { LoadedSite } from '../prepare-site.js'
import { addToCollections, hideItems, itemOf, pageOf } from './collections.js'
import { fullMessageOf } from './errors.js'
import { checkPrefix, prefixOnce } from './path-prefix.js'
import { hasTransforms, transformPage } from './transforms.js'

/** Gives a page as Eleventy's transforms leave it, and adds to `problems`. */
export type Transform = (path: string, html: string, problems: Problem[]) => Promise<string>

/** What Eleventy has found in the site's folder, by the time that pages can be made. */
export interface Project {
  globalData: GlobalData
  /** The output files of its own templates. */
  ownPages: Set<string>
  /** Whether it may write any file of its own. */
  hasOwnFiles: boolean
  /** Missing when no code of the site's sees the finished pages. */
  transform?: Transform
}

/** Makes Parboil's pages during one run of Eleventy: all of them for a build, or on request. */
export interface PageMaker {
  load(): Promise<LoadedSite>
  make(loaded: LoadedSite, project: Project): Promise<void>
  /** A page before any transform. */
  html(path: string): string
}

export interface Connection<Maker extends PageMaker> {
  siteDir: string
  /** The site's configuration. Without one, it has no transform and nothing reads a collection. */
  configFile: string | undefined
  /** Undefined when `--incremental` only copies a file, and makes no page. */
  globalData(): Promise<object | undefined>
  start(event: BuildEvent): Maker | Promise<Maker>
  /** Runs before any listener of the site's. `ownFiles` are all that Eleventy has written. */
  finish?(maker: Maker, ownFiles: Set<string>, items: CollectionItem[], event: BuildEvent): void
}

/** The configurations that Parboil's own command runs. Adding the plugin to one changes nothing. */
export const runByCommand = new WeakSet<EleventyConfig>()

/** A glob, as Eleventy takes it, for all that is in a folder. */
export const globOf = (folder: string, pattern = '**'): string =>
  posix.join(relativePath('.', folder).replace(/[*?()[\]{}]/g, '[$&]'), pattern)

interface Run<Maker> {
  maker: Maker
  loaded: LoadedSite
  items?: Map<Route, CollectionItem>
  isMade?: boolean
  ownFiles: Set<string>
}

/** Makes a site part of an Eleventy build. `parboil build`, `dev` and the plugin all come here. */
export function connect<Maker extends PageMaker>(
  config: EleventyConfig,
  connection: Connection<Maker>,
): void {
  const { siteDir, configFile, globalData, start, finish } = connection
  for (const folder of SOURCE_FOLDERS) config.ignores.add(globOf(join(siteDir, folder)))
  // A theme's README is no page.
  for (const dir of parentThemesOf(siteDir)) {
    if (!isInside(dir, siteDir) && isInside(siteDir, dir)) config.ignores.add(globOf(dir))
  }
  for (const glob of [globOf(join(siteDir, '.cache')), `**/${WORK_PREFIX}*/**`]) {
    config.ignores.add(glob)
    config.watchIgnores.add(glob)
  }
  prefixOnce(config)

  let run: Run<Maker> | undefined
  let copiesByFormat = false
  config.on('eleventy.extensionmap', (map) => (copiesByFormat = map.passthroughCopyKeys.length > 0))

  config.on('eleventy.before', async (event) => {
    checkPrefix(config, siteDir)
    const maker = await start(event)
    run = { maker, loaded: await maker.load(), ownFiles: new Set() }
  })

  config.addTemplateFormats('11ty.js')
  // Only a template is shown the collections.
  let collections: unknown
  config.addPreprocessor(
    'parboil-collections',
    '*',
    (data) => void (collections = data.collections),
  )

  async function listItems(): Promise<Map<Route, CollectionItem>> {
    const data = await globalData().catch(() => ({}))
    if (!run || !configFile) return new Map()
    const { maker, loaded } = run
    const html = (path: string): string => {
      if (run?.isMade) return maker.html(path)
      throw new Error(`The content of ${path} is not made yet. Read it in a template.`)
    }
    return (run.items ??= new Map(
      [...loaded.site.routes.values()].map((route) => [
        route,
        itemOf(route, pageOf(route, config.directories), data ?? {}, html),
      ]),
    ))
  }
  addToCollections(config, listItems)

  const transform: Transform = (path, html, problems) => {
    const route = run?.loaded.site.routes.get(path)
    if (!route) throw new Error(`There is no page ${path}.`)
    return transformPage(config, pageOf(route, config.directories), html, (message) =>
      problems.push({ level: 'warning', file: configFile ?? fileOf(path), message }),
    )
  }

  // Every address is known now and no template has been rendered, so ours can still give way.
  config.on('eleventy.contentMap', async ({ inputPathToUrl }) => {
    // A data file that fails is a problem only for a page that asks for data.
    const data = await globalData().then((it) => it && serializeData(it), fullMessageOf)
    if (!run || !data) return
    const ownPages = new Set(
      Object.values(inputPathToUrl)
        .flat()
        .flatMap((url) => (url ? fileOf(url) : [])),
    )
    hideItems(
      collections,
      [...(await listItems()).values()].filter(({ url }) => ownPages.has(fileOf(url))),
    )
    const listeners =
      config.events.listenerCount('eleventy.after') + config.events.listenerCount('afterBuild')
    const seesPages = hasTransforms(config) || listeners > 1
    const copies = copiesByFormat || Object.keys(config.passthroughCopies).length > 0
    await run.maker.make(run.loaded, {
      globalData: data,
      ownPages,
      hasOwnFiles:
        ownPages.size > 0 || copies || seesPages || existsSync(config.directories.output),
      transform: seesPages ? transform : undefined,
    })
    run.ownFiles = ownPages
    run.isMade = true
  })

  config.on('eleventy.passthrough', ({ map }) => {
    for (const url of Object.keys(map)) run?.ownFiles.add(decodeURI(url).replace(/^\/+/, ''))
  })

  // This is the first of Eleventy's two events for the end of a build.
  config.events.prependListener('afterBuild', (event) => {
    if (!run?.isMade) return
    const { maker, ownFiles } = run
    const items = [...(run.items?.values() ?? [])].filter(({ url }) => !ownFiles.has(fileOf(url)))
    finish?.(maker, ownFiles, items, event)
  })
}
