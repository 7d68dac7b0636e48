import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { bundle, childFirst } from '../../bundler/bundle.js'
import { type Cached, uncached } from '../../bundler/cache/cached.js'
import type { CompiledTheme } from '../../bundler/compile-theme.js'
import { SCRIPT_TARGETS } from '../../bundler/targets.js'
import { CODE, type ThemeFiles } from '../../bundler/theme-files.js'
import { ASSET_FOLDER } from '../../common/folders.js'
import { type Problem, siteError } from '../../common/problems.js'
import type { Renderer } from '../../render/renderer.js'
import type { Site } from '../../site/site.js'
import { MANIFEST_FILE, type WebApp, webAppsIn, WORKER_FILE } from '../../template-api/web-app.js'
import { makeIcons } from './icons.js'

async function bundleWorker(
  theme: ThemeFiles,
  app: WebApp,
  file: string,
  cached: Cached,
): Promise<string> {
  const source = theme.files.get(app.worker.replace(CODE, ''))
  if (!source) {
    const fix = 'Give its path from the site’s folder, like components/lib/worker.ts.'
    throw siteError(file, `There is no worker "${app.worker}". ${fix}`)
  }
  const data = JSON.stringify(app.data ?? null)
  return cached(theme, 'worker', [app.worker, data], async () => {
    const { outputFiles } = await bundle(theme.siteDir, {
      entryPoints: [source],
      format: 'iife',
      target: SCRIPT_TARGETS,
      minify: true,
      define: { WORKER_DATA: data },
      plugins: [childFirst(theme)],
    })
    return outputFiles[0]?.text ?? ''
  })
}

async function iconsOf(
  siteDir: string,
  site: Site,
  { icon, manifest }: WebApp,
  renderer: Renderer,
) {
  if (!icon) return []
  const logo = icon === site.logo?.url && site.logo.source
  const picture = logo ? readFileSync(join(siteDir, logo)) : renderer.assets.get(basename(icon))
  const background = String(manifest.background_color ?? 'white')
  const icons =
    picture &&
    (await makeIcons(siteDir, Buffer.from(picture), background, renderer.assets).catch(() => null))
  // A browser reads some pictures that sharp does not, such as BMP.
  if (!icons) return [{ src: icon, sizes: 'any' }]
  return icons.map((it) => ({ ...it, src: site.settings.basePath + ASSET_FOLDER + it.src }))
}

/**
 * The manifest and the service worker, if some page asked for them, by path in the output. `pages`
 * has each page's dependencies. The icons join the renderer's assets.
 */
export async function webAppFiles(
  site: Site,
  theme: CompiledTheme,
  renderer: Renderer,
  pages: string[][],
  problems: Problem[],
  cached = uncached,
): Promise<Map<string, string>> {
  const [name, second] = webAppsIn(pages)
  if (!name) return new Map()
  const file = `theme/${name}.ts`
  if (second) {
    throw siteError(
      file,
      `A site has one app, but addWebApp() is also given "${second}". Keep one.`,
    )
  }
  const app = renderer.webApp(site, name, problems)
  if (!app) return new Map()
  const icons = app.manifest.icons ?? (await iconsOf(theme.files.siteDir, site, app, renderer))
  return new Map([
    [MANIFEST_FILE, JSON.stringify({ ...app.manifest, icons })],
    [WORKER_FILE, await bundleWorker(theme.files, app, file, cached)],
  ])
}
