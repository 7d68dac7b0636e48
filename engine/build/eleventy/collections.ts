import type { BuildEvent, CollectionItem, EleventyConfig, PageData } from '@11ty/eleventy'
import { isRecord } from '../../common/is-record.js'
import type { Route } from '../../site/addresses/routes.js'
import { fileOf } from '../../site/addresses/urls.js'
import type { SitePost } from '../../site/post.js'

/** What Parboil's pages have for an `inputPath`. There is no such file. */
export const TEMPLATE = 'parboil.11ty.js'

export const isOurs = (inputPath = ''): boolean => inputPath.endsWith(`/${TEMPLATE}`)

const postOf = ({ subject }: Route): SitePost | undefined =>
  subject.kind === 'singular' ? subject.post : undefined

/** What Eleventy calls `page`. */
export function pageOf(route: Route, { input, output }: EleventyConfig['directories']): PageData {
  return {
    url: route.path,
    date: new Date(postOf(route)?.time ?? 0),
    inputPath: input + TEMPLATE,
    outputPath: output + fileOf(route.path),
    fileSlug: 'parboil',
    filePathStem: '/parboil',
    outputFileExtension: 'html',
  }
}

/** A page as an item of a collection. Its content is read only when it is asked for. */
export function itemOf(
  route: Route,
  page: PageData,
  globalData: object,
  html: (path: string) => string,
): CollectionItem {
  const title = route.subject.kind === 'term' ? route.subject.term.name : postOf(route)?.title
  return {
    ...page,
    page,
    data: { ...globalData, page, title, date: page.date },
    get content() {
      return html(route.path)
    },
    get templateContent() {
      return html(route.path)
    },
  }
}

/**
 * Puts Parboil's pages into every collection, and adds `collections.parboil`. A paginated template
 * would do the same, but Eleventy holds all of a template's pages in memory.
 */
export function addToCollections(
  config: EleventyConfig,
  list: () => Promise<Map<Route, CollectionItem>>,
): void {
  const filled = new WeakSet<object>()
  config.addCollection('parboil', async () =>
    [...(await list())]
      .flatMap(([route, item]) => ((postOf(route)?.type ?? 'page') === 'page' ? [] : item))
      .sort((a, b) => a.date.getTime() - b.date.getTime()),
  )
  // By then all plugins have added theirs. Which of them Eleventy works out first depends on the templates.
  let isWrapped = false
  config.on('eleventy.before', () => {
    if (isWrapped) return
    isWrapped = true
    for (const [name, collect] of Object.entries(config.collections)) {
      config.collections[name] = async (api) => {
        if (!filled.has(api)) for (const item of (await list()).values()) api.add(item)
        filled.add(api)
        return collect(api)
      }
    }
  })
}

/** Takes items out of the collections that Eleventy has worked out. */
export function hideItems(collections: unknown, items: CollectionItem[]): void {
  for (const list of Object.values(isRecord(collections) ? collections : {})) {
    if (!Array.isArray(list)) continue
    for (const item of items) if (list.includes(item)) list.splice(list.indexOf(item), 1)
  }
}

/** Pages as the `results` of a build list them. `read` gives one as it is published. */
export function resultsOf(
  items: CollectionItem[],
  read: (path: string) => string,
): BuildEvent['results'] {
  return items.map(({ url, inputPath, outputPath }) => ({
    url,
    inputPath,
    outputPath,
    get content() {
      return read(url)
    },
  }))
}
