import { join } from 'node:path'
import { compileTheme } from '../../bundler/compile-theme.js'
import { packageRoot } from '../../common/package.js'
import { SiteError } from '../../common/problems.js'
import { NO_POSTS } from '../../render/added-files.js'
import { Renderer } from '../../render/renderer.js'
import { loadSettings } from '../../settings/settings.js'
import { serializeData } from '../../site/global-data.js'
import { createSite } from '../../site/site.js'
import type { Screen } from './screens.js'

export interface AdminTheme {
  render(screen: Screen): Promise<string>
  asset(name: string): string | Uint8Array | undefined
}

function noBody(): never {
  throw new Error('The dashboard has no posts of its own.')
}

/** admin/ is a site with no posts and a theme of its own, so a fault in the blog's cannot reach it. */
export async function loadAdminTheme(): Promise<AdminTheme> {
  const dir = join(packageRoot, 'admin')
  const compiled = await compileTheme(dir, '/', false)
  const renderer = new Renderer(compiled)
  const empty = createSite([], noBody, loadSettings(dir).settings, [])
  return {
    async render(screen) {
      const settings = { ...empty.settings, basePath: screen.frame.base }
      const site = { ...empty, settings, globalData: serializeData({ screen }) }
      const { html, problems } = await renderer.render(site, NO_POSTS)
      if (html === null) throw new SiteError(problems)
      return html
    },
    asset: (name) => compiled.assets.get(name) ?? renderer.assets.get(name),
  }
}
