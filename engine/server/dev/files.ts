import { join } from 'node:path'
import { getMimeType } from 'hono/utils/mime'
import { explain } from '../../build/eleventy/errors.js'
import { findSiteConfigs } from '../../build/eleventy/site-config.js'
import type { FileContent } from '../../build/output/staging.js'
import { otherFiles } from '../../build/prepare-site.js'
import { ASSET_FOLDER } from '../../common/folders.js'
import { memoizeWeakly } from '../../common/memoize.js'
import { relativePath } from '../../common/paths.js'
import { isError, type Problem, problemsOf } from '../../common/problems.js'
import type { Route } from '../../site/addresses/routes.js'
import { fileOf } from '../../site/addresses/urls.js'
import { getVariant, listVariants } from '../../site/pictures/variants.js'
import type { Files } from '../app.js'
import { withRedirects } from '../redirects.js'
import { staticFiles, withFeed } from '../static-files.js'
import type { DevSite } from './dev-site.js'
import {
  RELOAD_EVENTS_PATH,
  RELOAD_SCRIPT,
  RELOAD_SCRIPT_PATH,
  versionEvents,
  withLiveReload,
} from './live-reload.js'
import { errorPage, tracePage } from './pages.js'
import type { Preview } from './preview.js'

function respond(name: string, content: string | Uint8Array, status = 200): Response {
  const type = getMimeType(name) ?? 'application/octet-stream'
  const body = typeof content === 'string' ? content : new Uint8Array(content)
  return new Response(body, {
    status,
    headers: { 'content-type': type, 'cache-control': 'no-cache' },
  })
}

/** Answers with what a build would have written. */
export function devFiles(dev: DevSite): Files {
  const fromStatic = staticFiles(join(dev.siteDir, 'static'))
  const fromSite = staticFiles(dev.siteDir)
  const variantsOf = memoizeWeakly(({ site }: Preview) => listVariants(site))
  const otherFilesOf = memoizeWeakly((preview: Preview) => {
    const other = preview.theme && otherFiles(dev.siteDir, preview, preview.theme.renderer)
    dev.report(other?.problems ?? [])
    return other?.files ?? new Map<string, FileContent>()
  })

  async function asset(preview: Preview, name: string): Promise<Response | null> {
    const made =
      preview.theme?.compiled.assets.get(name) ?? preview.theme?.renderer.assets.get(name)
    if (made !== undefined) return respond(name, made)
    const order = variantsOf(preview).get(ASSET_FOLDER + name)
    return order ? respond(name, (await getVariant(dev.siteDir, order)).bytes) : null
  }

  async function other(preview: Preview, file: string, request: Request): Promise<Response | null> {
    const content = otherFilesOf(preview).get(file)
    if (content === undefined) return null
    if (typeof content === 'string' || !('from' in content)) return respond(file, content)
    return fromSite(`/${relativePath(dev.siteDir, content.from)}`, request)
  }

  async function render(
    preview: Preview,
    route: Route,
    request: Request,
  ): Promise<[string, number?]> {
    const { site, theme, transform } = preview
    const errors = preview.problems.filter(isError)
    if (!theme || errors.length > 0) return [errorPage(errors), 500]
    let problems: Problem[]
    try {
      const { html, trace, ...made } = await theme.renderer.render(site, route)
      problems = made.problems
      if (html && new URL(request.url).searchParams.has('templates'))
        return [tracePage(route.path, trace)]
      const page = html && transform ? await transform(route.path, html, problems) : html
      dev.report(problems)
      if (page !== null) return [page]
    } catch (error) {
      dev.report((problems = problemsOf(explain(error, findSiteConfigs('.')[0]), route.path)))
    }
    return [errorPage(problems.filter(isError)), 500]
  }

  const files = withFeed(async (pathname, request) => {
    const preview = await dev.current()
    const { site, version } = preview
    const page = (html: string, status = 200): Response =>
      respond('page.html', withLiveReload(html, dev.basePath, version), status)

    if (pathname === RELOAD_SCRIPT_PATH) return respond(pathname, RELOAD_SCRIPT)
    if (pathname === RELOAD_EVENTS_PATH) return versionEvents(dev, version)
    const own = await staticFiles(preview.eleventyDir)(pathname, request)
    if (own?.status === 200 && own.headers.get('content-type')?.startsWith('text/html'))
      return page(await own.text())
    const isAsset = pathname.startsWith(`/${ASSET_FOLDER}`)
    const file =
      own ??
      (isAsset ? await asset(preview, pathname.slice(ASSET_FOLDER.length + 1)) : null) ??
      (await fromStatic(pathname, request))
    if (file) return file

    if (site.routes.has(`${pathname}/`)) {
      const url = new URL(request.url)
      return new Response(null, {
        status: 302,
        headers: { location: `${url.pathname}/${url.search}` },
      })
    }
    const route = site.routes.get(pathname.replace(/\/index\.html$/, '/'))
    return route
      ? page(...(await render(preview, route, request)))
      : other(preview, fileOf(pathname), request)
  })
  return withRedirects(files, async () => (await dev.current()).redirects)
}
