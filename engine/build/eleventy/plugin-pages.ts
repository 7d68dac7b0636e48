import { rmSync } from 'node:fs'
import type { CollectionItem, EleventyConfig } from '@11ty/eleventy'
import { formatProblem } from '../../common/problems.js'
import type { Route } from '../../site/addresses/routes.js'
import { fileOf } from '../../site/addresses/urls.js'
import type { SitePost } from '../../site/post.js'
import type { RenderedSite } from '../render-site.js'

const TEMPLATE = 'parboil.11ty.js'

interface PageData {
  parboilPage?: number
}

export const isOurs = (inputPath = ''): boolean => inputPath.endsWith(`/${TEMPLATE}`)

const postOf = (route?: Route): SitePost | undefined =>
  route?.subject.kind === 'singular' ? route.subject.post : undefined

const titleOf = (route?: Route): string | undefined =>
  route?.subject.kind === 'term' ? route.subject.term.name : postOf(route)?.title

/**
 * Hands Eleventy page numbers and finished HTML, so no content meets one of its template engines.
 * Returns the output files of the project's own pages, which each build fills in.
 */
export function addPages(
  config: EleventyConfig,
  pages: () => RenderedSite['pages'],
): ReadonlySet<string> {
  const pageOf = (data: PageData) => pages()[data.parboilPage ?? -1]
  const routeOf = (data: PageData) => pageOf(data)?.route
  const permalink = (data: PageData) => `/${fileOf(routeOf(data)?.path ?? '')}`
  // Collections sort by `page.date`, which Eleventy sets once for a template and will not compute.
  const date = (data: PageData & { page: { date: Date } }) =>
    (data.page.date = new Date(postOf(routeOf(data))?.time ?? 0))
  const title = (data: PageData) => titleOf(routeOf(data))

  config.addTemplateFormats('11ty.js')
  config.addTemplate(TEMPLATE, {
    data: () => ({
      parboilPages: pages().map((_, index) => index),
      pagination: {
        data: 'parboilPages',
        size: 1,
        alias: 'parboilPage',
        addAllPagesToCollections: true,
      },
      layout: false,
      permalink,
      // Computed data outranks the project's global data.
      eleventyComputed: { permalink, title, date },
    }),
    render: (data: PageData) => pageOf(data)?.html,
  })

  const taken = new Set<string>()
  let items: CollectionItem[] = []
  config.addCollection('parboil', (api) => {
    items = api.getAll().filter(({ inputPath }) => isOurs(inputPath))
    return items
      .filter(({ data }) => (postOf(routeOf(data))?.type ?? 'page') !== 'page')
      .sort((a, b) => a.date.getTime() - b.date.getTime())
  })

  const unused: string[] = []
  config.on('eleventy.after', () => {
    for (const path of unused.splice(0)) rmSync(path, { force: true })
  })

  // Every address is known now and nothing is rendered yet, so ours can still give way.
  config.on('eleventy.contentMap', ({ inputPathToUrl }) => {
    taken.clear()
    for (const [inputPath, urls] of Object.entries(inputPathToUrl)) {
      if (!isOurs(inputPath)) for (const url of urls) if (url) taken.add(fileOf(url))
    }
    for (const item of items) {
      const route = routeOf(item.data)
      if (!route || !taken.has(fileOf(route.path))) continue
      // Eleventy cannot skip one page of a template, so this goes to a file that is then removed.
      item.outputPath = `${item.outputPath}.parboil-unused`
      unused.push(item.outputPath)
      const { all } = item.data.collections
      if (all.includes(item)) all.splice(all.indexOf(item), 1)
      const file = postOf(route)?.file
      const message = `An Eleventy page has ${route.path} too, and hides this. Give this a new slug.`
      if (file) console.warn(formatProblem({ level: 'warning', file, message }))
    }
  })
  return taken
}
