import { join, resolve } from 'node:path'
import { exists } from '../../../common/paths.js'
import { formatProblem } from '../../../common/problems.js'
import { createFiles } from '../create-files.js'
import { completeGitignore } from './gitignore.js'
import { lockFile } from './lock.js'
import { asJson, NEW_MANIFEST, withParboil } from './manifest.js'
import { packParboil } from './pack.js'

/** The files with which a new site installs and builds anywhere. None, if npm's are there. */
export function packageFiles(siteDir: string): Record<string, string | Uint8Array> {
  const file = ['package.json', 'package-lock.json'].find((it) => exists(join(siteDir, it)))
  if (file) {
    const message =
      'This was here already, and is left as it is. To add the scripts and the copy of Parboil ' +
      'that a host needs, run "parboil upgrade" for this folder.'
    console.warn(formatProblem({ level: 'warning', file, message }))
    return {}
  }
  const packed = packParboil()
  const manifest = withParboil(NEW_MANIFEST, packed.path)
  return {
    'package.json': asJson(manifest),
    ...lockFile(manifest, packed),
    [packed.path]: packed.bytes,
  }
}

/** Runs `write`. If that makes the folder a site, the site gets its package and .gitignore. */
export async function withPackage<T>(dir: string, write: () => Promise<T>): Promise<T> {
  const isSite = () => exists(join(dir, 'content'))
  const wasSite = isSite()
  try {
    return await write()
  } finally {
    // Also after a failure, since the second try would find a site.
    if (!wasSite && isSite()) {
      createFiles(resolve(dir), packageFiles(dir), 'Move it away, and run "parboil upgrade".')
      completeGitignore(dir)
    }
  }
}
