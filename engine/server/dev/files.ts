import { join } from 'node:path'
import { getMimeType } from 'hono/utils/mime'
import { ASSET_FOLDER } from '../../common/folders.js'
import { isError } from '../../common/problems.js'
import { fileOf } from '../../site/addresses/urls.js'
import { type ExtraFiles, extraFiles } from '../../site/generated/extra-files.js'
import { getVariant, listVariants, type Order } from '../../site/pictures/variants.js'
import type { Site } from '../../site/site.js'
import type { Files } from '../app.js'
import { staticFiles, withFeed } from '../static-files.js'
import { devAddedFiles } from './added-files.js'
import type { DevSite } from './dev-site.js'
import {
  RELOAD_EVENTS_PATH,
  RELOAD_SCRIPT,
  RELOAD_SCRIPT_PATH,
  versionEvents,
  withLiveReload,
} from './live-reload.js'
import { errorPage, tracePage } from './pages.js'

function respond(name: string, content: string | Uint8Array, status = 200): Response {
  const type = getMimeType(name) ?? 'application/octet-stream'
  const body = typeof content === 'string' ? content : new Uint8Array(content)
  return new Response(body, {
    status,
    headers: { 'content-type': type, 'cache-control': 'no-cache' },
  })
}

/** Answers from memory what a build would have written. */
export function devFiles(dev: DevSite): Files {
  const fromStatic = staticFiles(join(dev.siteDir, 'static'))
  const fromSite = staticFiles(dev.siteDir)
  const extrasOf = new WeakMap<Site, ExtraFiles>()
  const variantsOf = new WeakMap<Site, Map<string, Order>>()
  const added = devAddedFiles(dev)
  return withFeed(async (pathname, request) => {
    const { site, theme, errors, version } = await dev.current()
    const page = (html: string, status = 200): Response =>
      respond('page.html', withLiveReload(html, dev.basePath, version), status)

    if (pathname === RELOAD_SCRIPT_PATH) return respond(pathname, RELOAD_SCRIPT)
    if (pathname === RELOAD_EVENTS_PATH) return versionEvents(dev, version)
    if (pathname.startsWith(`/${ASSET_FOLDER}`)) {
      const name = pathname.slice(ASSET_FOLDER.length + 1)
      const asset = theme?.compiled.assets.get(name) ?? theme?.renderer.assets.get(name)
      if (asset !== undefined) return respond(name, asset)
      const variants = variantsOf.get(site) ?? listVariants(site)
      variantsOf.set(site, variants)
      const order = variants.get(pathname.slice(1))
      if (order) return respond(name, (await getVariant(dev.siteDir, order)).bytes)
    }
    const file = await fromStatic(pathname, request)
    if (file) return file

    if (site.routes.has(`${pathname}/`) || site.redirects.has(`${pathname}/`)) {
      const url = new URL(request.url)
      return new Response(null, {
        status: 302,
        headers: { location: `${url.pathname}/${url.search}` },
      })
    }
    const route = site.routes.get(pathname.replace(/\/index\.html$/, '/'))
    if (!route) {
      const extras = extrasOf.get(site) ?? extraFiles(site)
      extrasOf.set(site, extras)
      const extra = extras.get(fileOf(pathname)) ?? added(site, theme?.renderer, fileOf(pathname))
      if (typeof extra === 'string') return respond(fileOf(pathname), extra)
      return extra ? fromSite(`/${extra.source}`, request) : null
    }
    if (!theme || errors.length > 0) return page(errorPage(errors), 500)
    const { html, problems, trace } = await theme.renderer.render(site, route)
    dev.report(problems)
    if (html && new URL(request.url).searchParams.has('templates'))
      return page(tracePage(route.path, trace))
    return html === null ? page(errorPage(problems.filter(isError)), 500) : page(html)
  })
}
