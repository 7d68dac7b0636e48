import { existsSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import {
  MEDIA_FOLDERS,
  SOURCE_FOLDERS,
  themeFoldersOf,
  WORKING_FOLDERS,
} from '../../common/folders.js'
import { packageRoot } from '../../common/package.js'
import { isInside } from '../../common/paths.js'
import { UsageError } from '../../common/problems.js'
import { parentThemesOf } from '../../settings/settings.js'

/** Follows links as far as the path exists. */
function realPath(path: string): string {
  return existsSync(path)
    ? realpathSync.native(path)
    : join(realPath(dirname(path)), basename(path))
}

/** The real path of an output folder. Refuses one whose files could replace or join the sources. */
export function checkedOutFolder(siteDir: string, outDir: string): string {
  const out = realPath(outDir)
  const sources = [
    ...[...SOURCE_FOLDERS, ...WORKING_FOLDERS].map((name) => join(siteDir, name)),
    // These hold sources only in a site that has them.
    ...MEDIA_FOLDERS.map((name) => join(siteDir, name)).filter((it) => existsSync(it)),
    ...['engine', 'bin'].map((name) => join(packageRoot, name)),
    ...themeFoldersOf([packageRoot, ...parentThemesOf(siteDir)]),
  ].map(realPath)
  const clash = isInside(out, realPath(siteDir))
    ? siteDir
    : sources.find((it) => isInside(it, out) || isInside(out, it))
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
