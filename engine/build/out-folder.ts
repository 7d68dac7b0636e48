import { existsSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'
import { packageRoot } from '../package-root.js'
import { UsageError } from '../problems.js'

const SOURCES = 'content theme components providers static data .cache .git node_modules'.split(' ')
/** These hold sources only in a site that has them. */
const OPTIONAL = ['images', 'assets', 'attachments']

/** Follows links as far as the path exists. */
function realPath(path: string): string {
  return existsSync(path)
    ? realpathSync.native(path)
    : join(realPath(dirname(path)), basename(path))
}

function isWithin(outer: string, inner: string): boolean {
  const path = relative(outer, inner)
  return !isAbsolute(path) && path.split(sep)[0] !== '..'
}

/** The real path of an output folder. Refuses one whose files could replace or join the sources. */
export function checkedOutFolder(siteDir: string, outDir: string): string {
  const out = realPath(outDir)
  const sources = [
    ...SOURCES.map((name) => join(siteDir, name)),
    ...OPTIONAL.map((name) => join(siteDir, name)).filter((it) => existsSync(it)),
    ...['engine', 'bin', 'theme', 'components'].map((name) => join(packageRoot, name)),
  ].map(realPath)
  const clash = isWithin(out, realPath(siteDir))
    ? siteDir
    : sources.find((it) => isWithin(it, out) || isWithin(out, it))
  if (clash) {
    throw new UsageError(
      `Building into ${outDir} could overwrite the sources in ${clash}. Choose a folder of its own, like --out public.`,
    )
  }
  if (statSync(out, { throwIfNoEntry: false })?.isFile()) {
    throw new UsageError(`${outDir} is a file. Give --out a folder.`)
  }
  return out
}
