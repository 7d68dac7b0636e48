import type { Assets } from '../bundler/asset.js'
import { ASSET_FOLDER } from '../common/folders.js'
import { memoize } from '../common/memoize.js'
import type { Problem } from '../common/problems.js'
import { Renderer } from '../render/renderer.js'
import type { Route } from '../site/addresses/routes.js'
import { fileOf } from '../site/addresses/urls.js'
import type { RenderInput } from './jobs.js'
import { OutputCache } from './output/output-cache.js'
import { pageKeys } from './page-keys.js'
import type { PreparedSite } from './prepare-site.js'
import { Threads } from './threads.js'

export interface RenderedPages {
  assets: Assets
  problems: Problem[]
  /** How many pages the output already had. */
  kept: number
}

/** Writes the routes' pages, but for those that the cache shows to be in the output and up to date. */
export async function renderPages(
  { site, routes }: PreparedSite,
  renderer: Renderer,
  input: RenderInput,
  threads: Threads,
  cache: OutputCache,
): Promise<RenderedPages> {
  const keyOf = pageKeys(site, input.source, renderer, input.theme)
  threads.local.state = { site, renderer, keyOf, dir: input.dir }
  const problems = new Map<string, Problem[]>()
  const hasAsset = memoize((name: string) => cache.isIntact(ASSET_FOLDER + name))

  function keep(route: Route): boolean {
    const file = fileOf(route.path)
    const page = cache.before.get(file)?.page
    if (!page?.assets.every(hasAsset)) return false
    if (!cache.keep(file, keyOf(route, page.dependencies))) return false
    for (const name of page.assets) {
      if (!cache.after.has(ASSET_FOLDER + name)) cache.keep(ASSET_FOLDER + name)
    }
    problems.set(route.path, page.problems)
    return true
  }

  const paths = [...routes.values()].filter((route) => !keep(route)).map(({ path }) => path)
  const batches = await threads.map('Making pages', 'render', paths, (batch) => batch, input)
  for (const page of batches.flatMap((batch) => batch.pages)) {
    problems.set(page.path, page.problems)
    if (page.entry) cache.after.set(fileOf(page.path), page.entry)
  }
  return {
    assets: new Map(batches.flatMap((batch) => [...batch.assets])),
    problems: [...routes.keys()].flatMap((path) => problems.get(path) ?? []),
    kept: routes.size - paths.length,
  }
}
