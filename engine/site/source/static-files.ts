import { lstatSync, realpathSync } from 'node:fs'
import { basename, join, posix } from 'node:path'
import { isInside } from '../../common/paths.js'
import type { Problem } from '../../common/problems.js'
import { readable, walk } from '../../common/walk.js'

const LITTER = new Set(['.git', '.DS_Store', 'Thumbs.db'])
/** These hold passwords and keys, and are never published. */
const SECRET = /^\.(env(rc|[.-].*)?|npmrc|netrc|pgpass|ssh|aws|git-credentials)$|\.env$/i
/** Hidden files that hosts read, or that hold nothing. */
const EXPECTED = /^\.(well-known|htaccess|nojekyll|domains|assetsignore|(git)?keep|gitignore)$/

/** The absolute path of each file in static/, by its path in the output. */
export function listStaticFiles(siteDir: string): Map<string, string> {
  const dir = join(siteDir, 'static')
  const files = walk(dir, (name) => LITTER.has(name) || SECRET.test(name))
  return new Map(files.map((file) => [file, join(dir, file)]))
}

export const linkWarning = (target: string): string =>
  `This is a link to ${target}, so what is there gets published. If you mean that, put a copy here in place of the link.`

function warningFor(siteDir: string, file: string): string | undefined {
  const [path, name] = [join(siteDir, file), posix.basename(file)]
  if (SECRET.test(name))
    return 'This may hold passwords, so it is not published. Move it out of static/.'
  if (name.startsWith('.') && !EXPECTED.test(name)) {
    return 'This is hidden, but all of static/ gets published. If you do not mean that, move it out.'
  }
  if (!lstatSync(path).isSymbolicLink()) return undefined
  const target = realpathSync(path)
  const isInStatic = isInside(realpathSync(join(siteDir, 'static')), target)
  return isInStatic && !SECRET.test(basename(target)) ? undefined : linkWarning(target)
}

/** Warns of the hidden files and the links in static/, which an owner easily overlooks. */
export function checkStaticFiles(siteDir: string): Problem[] {
  const paths = new Set<string>()
  for (const file of readable(() => walk(join(siteDir, 'static'), (name) => LITTER.has(name)))) {
    for (let path = `static/${file}`; path !== 'static'; path = posix.dirname(path)) paths.add(path)
  }
  return [...paths].sort().flatMap((file): Problem[] => {
    const message = warningFor(siteDir, file)
    return message ? [{ level: 'warning', file, message }] : []
  })
}
