import { PICTURE } from '../../formats/markdown/targets.js'
import type { Settings } from '../../settings/settings.js'
import { encodeNames, keyOf, type Redirect } from './match.js'
import type { Redirects } from './plan.js'

const CLOUDFLARE = { exact: 2000, patterns: 100 }
/** Netlify takes a * only at the end, so one in the middle becomes a placeholder for each folder. */
const FOLDERS = ['/:a/', '/:a/:b/', '/:a/:b/:c/', '/:a/:b/:c/:d/', '/:a/:b/:c/:d/:e/']

/** Netlify sets this while it builds. It alone lets a page win over a line, unless that has a `!`. */
const isNetlify = (): boolean => process.env.NETLIFY === 'true'

const hasQuery = ({ from }: Redirect): boolean => from.includes('?')

/** Ours keep the marks that are safe in a path, since hosts compare it as the browser sent it. */
const encodeSource = (path: string, { basePath }: Settings): string =>
  basePath + encodeNames(path.slice(1)).replace(/%(24|26|2B|2C|3D|40)/g, decodeURIComponent)

/** The lines that both hosts read, and those that only Netlify does. */
function sections({ exact, hostPatterns }: Redirects, settings: Settings) {
  const line = ({ from, to }: Redirect, status = '301'): string =>
    `${encodeSource(from, settings)} ${to} ${status}`
  const stated = exact.filter((it) => !it.isImplied && !it.from.includes('*'))
  const paths = stated.filter((it) => !hasQuery(it))
  const patterns = hostPatterns
    .filter(({ fitsPage }) => !fitsPage || isNetlify())
    .map(({ from, to }) => ({ from, to: to.replace('*', ':splat') }))
  const byFolder = ({ from, to }: Redirect): Redirect[] | undefined =>
    from.includes('/*/') && !to.includes(':splat')
      ? FOLDERS.map((folders) => ({
          from: encodeSource(from, settings).replace('/*/', folders),
          to,
        }))
      : undefined
  // The longest name comes first, since step-* fits the sizes of step-1.jpg too.
  const sizes = paths
    .filter(({ from }) => PICTURE.test(from))
    .sort((a, b) => b.from.length - a.from.length)
    .map(({ from, to }) => line({ from: from.replace(/\.\w+$/, '-*'), to }))
  const queryLine = ({ from, to }: Redirect): string[] => {
    const [path = '', query = ''] = from.split('?')
    // Netlify passes the query on, so this would lead to itself.
    if (keyOf(encodeSource(path, settings)) === keyOf(to)) return []
    const names = query.replace(/=[^&*]*\*[^&]*/, '=:splat').replaceAll('&', ' ')
    return [`${encodeSource(path, settings)} ${names} ${to} 301!`]
  }
  return {
    exact: paths.map((it) => line(it, it.page && isNetlify() ? '301!' : '301')),
    patterns: patterns
      .filter((it) => !hasQuery(it))
      .flatMap((it) => byFolder(it)?.map(({ from, to }) => `${from} ${to} 301`) ?? line(it)),
    sizes,
    queries: [...stated, ...patterns].filter(hasQuery).flatMap(queryLine),
  }
}

/** The lines of `_redirects`. Cloudflare counts all that follow a pattern as patterns. */
export function hostLines(redirects: Redirects, settings: Settings): string[] {
  return Object.values(sections(redirects, settings)).flat()
}

/** Says so if a static host cannot follow all of a site's redirects. */
export function hostNotes(redirects: Redirects, settings: Settings): string[] {
  if (isNetlify()) return []
  const { exact, patterns, sizes } = sections(redirects, settings)
  const isOver =
    exact.length > CLOUDFLARE.exact || patterns.length + sizes.length > CLOUDFLARE.patterns
  const over = `Cloudflare Pages reads only part of _redirects: ${CLOUDFLARE.exact} addresses and ${CLOUDFLARE.patterns} patterns. Netlify and "parboil serve" follow them all.`
  return [
    ...(isOver ? [over] : []),
    ...redirects.hostPatterns
      .filter(({ fitsPage }) => fitsPage)
      .map(({ from }) => `The redirect "${from}" is not in _redirects, where it would hide pages.`),
  ]
}
