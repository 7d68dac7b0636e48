import { decodeAddress } from '../../formats/markdown/targets.js'
import type { Pictures } from './pictures/pictures.js'
import { formerPaths } from './plan/old-paths.js'
import type { Plan } from './plan/plan.js'
import { oldArchive } from './plan/terms.js'
import { bareHost, encodePath, pathKey, pathWithin, webAddress } from './wxr/old-site.js'
import { isCard } from './wxr/recipe-items.js'
import { parentOf } from './wxr/visibility.js'

const ID_KEYS = ['p', 'page_id', 'attachment_id']

/** The new paths of the old site's archives, by their old ones. */
export function archivePaths({ terms, site }: Plan): Map<string, string> {
  return new Map(
    terms.flatMap(({ taxonomy, name, path }) =>
      site.terms
        .of({ terms: { [taxonomy]: [name] } }, taxonomy)
        .map((archive): [string, string] => [pathKey(path), archive.path]),
    ),
  )
}

/** Gives what to write for an address in the post at `from`. */
export type Linker = (written: string, from: string, note: (message: string) => void) => string

export function createLinker(plan: Plan, pictures: Pictures): Linker {
  const { survey, posts, site } = plan
  const { home } = survey
  const archives = archivePaths(plan)
  const paths = new Map(posts.map(({ stub, path }) => [stub.id, path]))
  const ids = new Map<string, string>()
  const bySlug = new Map<string, string>()
  for (const stub of survey.stubs.filter(
    (it) => paths.has(it.id) || it.type === 'attachment' || isCard(it),
  )) {
    const url = webAddress(stub.link)
    const path = url && !url.search ? pathWithin(url, home) : null
    const isPost = paths.has(stub.id)
    if (isPost) bySlug.set(`${stub.type} ${decodeAddress(stub.slug)}`, stub.id)
    if (path && (isPost || !ids.has(pathKey(path)))) ids.set(pathKey(path), stub.id)
    for (const former of formerPaths(stub, path ?? '').map(pathKey)) {
      if (!ids.has(former)) ids.set(former, stub.id)
    }
  }
  // WordPress finds a child category without those above it too.
  for (const [old, path] of [...archives]) {
    const short = old.replace(/^\/category\/.*\//, '/category/')
    if (!archives.has(short)) archives.set(short, path)
  }

  function idOf(key: string, query: URLSearchParams): string | undefined {
    const stated = ID_KEYS.map((name) => query.get(name)).find(Boolean)
    if (stated || key === '') {
      return (
        stated ??
        [...query]
          .map(([type, slug]) => bySlug.get(`${type.replace(/^name$/, 'post')} ${slug}`))
          .find(Boolean)
      )
    }
    return ids.get(key) ?? ids.get(key.replace(/\/(amp|print|comment-page-\d+|\d{1,2})$/, ''))
  }

  function pathOfId(id: string): string | undefined {
    const stub = survey.byId.get(id)
    if (paths.has(id) || !stub || !isCard(stub)) return paths.get(id)
    const hosts = [parentOf(stub, survey)?.id ?? '', ...(survey.shownIn.get(id) ?? [])]
    return hosts.map((it) => paths.get(it)).find(Boolean)
  }

  function otherPath(key: string, query: URLSearchParams): string | undefined {
    const term = survey.termsById.get(query.get('cat') ?? '')
    if (term) return archives.get(pathKey(oldArchive({ ...term, name: '' }, survey)))
    if (query.has('tag')) return archives.get(`/tag/${query.get('tag')}`)
    if (key === '' && [...query.keys()].some((name) => !name.startsWith('utm_'))) return undefined
    if (key === '/feed' || site.routes.has(`${key}/`)) return archives.get(key) ?? `${key}/`
    return archives.get(key) ?? paths.get(bySlug.get(`post ${key.slice(1)}`) ?? '')
  }

  const link: Linker = (written, from, note) => {
    const url = /^\s*(#|$)/.test(written) ? null : webAddress(written, webAddress(from) ?? home)
    if (!url) return written
    const absolute = webAddress(written) ? written : url.href
    const file = pictures.address(url)
    if (file && 'path' in file) return file.path
    if (file?.why) note(`${url.href} stays a link to the old site, as ${file.why}.`)
    const isBelow = home && `${url.pathname}/`.startsWith(home.pathname.replace(/\/?$/, '/'))
    if (file || !home || bareHost(url) !== bareHost(home) || !isBelow) return absolute

    const key = pathKey(pathWithin(url, home))
    const id = idOf(key, url.searchParams)
    const attachment = survey.attachments.get(id ?? '')
    if (attachment && pictures.isUpload(attachment.url, home))
      return link(attachment.url, from, note)
    const path = id ? pathOfId(id) : otherPath(key, url.searchParams)
    if (path) return encodePath(path) + url.hash
    note(`The link to ${url.href} leads to nothing in the export. Correct it, or remove it.`)
    return absolute
  }
  return link
}
