import type { Assets } from '../bundler/asset.js'
import { ASSET_FOLDER } from '../common/folders.js'
import type { Problem } from '../common/problems.js'
import type { Renderer } from '../render/renderer.js'
import type { Route } from '../site/addresses/routes.js'
import { fileOf } from '../site/addresses/urls.js'
import type { Site } from '../site/site.js'
import type { Stage } from './jobs.js'
import type { Ledger } from './output/ledger.js'
import { pageKeys } from './page-keys.js'
import { themeKey } from './theme-key.js'
import type { Threads } from './threads.js'

export interface RenderedPages {
  /** The pages that were not written to the staging folder. */
  pages: { route: Route; html: string }[]
  assets: Assets
  problems: Problem[]
  /** How many pages the output already had. */
  kept: number
}

/** Renders the routes, but for those that the ledger shows to be in the output and up to date. */
export async function renderPages(
  site: Site,
  renderer: Renderer,
  routes: Route[],
  stage: Stage,
  threads: Threads,
  ledger?: Ledger,
): Promise<RenderedPages> {
  const keyOf = pageKeys(site, stage.source.content)
  threads.local.use({ site, renderer, keyOf, stagingDir: stage.stagingDir })
  const theme = ledger && themeKey(stage.theme)
  const problems = new Map<string, Problem[]>()
  const intactAssets = new Map<string, boolean>()

  function isKept(route: Route): boolean {
    const file = fileOf(route.path)
    const page = ledger?.before.get(file)?.page
    if (!ledger || !page || !theme) return false
    for (const name of page.assets) {
      if (!intactAssets.has(name)) intactAssets.set(name, ledger.isIntact(ASSET_FOLDER + name))
      if (!intactAssets.get(name)) return false
    }
    if (!ledger.keep(file, `${theme} ${keyOf(route, page.reads)}`)) return false
    for (const name of page.assets) {
      if (!ledger.after.has(ASSET_FOLDER + name)) ledger.keep(ASSET_FOLDER + name)
    }
    problems.set(route.path, page.problems)
    return true
  }

  const paths = routes.filter((route) => !isKept(route)).map(({ path }) => path)
  const batches = await threads.map('Making pages', 'render', paths, (batch) => batch, stage)
  const pages: RenderedPages['pages'] = []
  for (const { path, html, stamp, key, ...page } of batches.flatMap((batch) => batch.pages)) {
    const route = site.routes.get(path)
    problems.set(path, page.problems)
    if (route && html !== undefined) pages.push({ route, html })
    if (stamp) ledger?.after.set(fileOf(path), { key: `${theme} ${key}`, stamp, page })
  }
  return {
    pages,
    assets: new Map(batches.flatMap((batch) => [...batch.assets])),
    problems: routes.flatMap(({ path }) => problems.get(path) ?? []),
    kept: routes.length - paths.length,
  }
}
