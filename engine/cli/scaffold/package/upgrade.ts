import { mkdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { packageRoot } from '../../../common/package.js'
import { exists, isInside } from '../../../common/paths.js'
import { siteError } from '../../../common/problems.js'
import { rename } from '../../../common/rename.js'
import { completeGitignore } from './gitignore.js'
import { lockFile, ownPackages } from './lock.js'
import { asJson, dependenciesOf, NEW_MANIFEST, readManifest, withParboil } from './manifest.js'
import { PACKED_SPEC, packParboil } from './pack.js'

const HOW = "Go to the newer Parboil's folder, and run: node bin/parboil.js upgrade SITE"

/** Makes the running Parboil a site's own copy, and returns the copy's path. It installs nothing. */
export function replaceParboil(siteDir: string): string {
  if (realpathSync(siteDir) === packageRoot) {
    throw siteError('package.json', "This is Parboil's own. Give the folder of your site.")
  }
  if (!exists(join(siteDir, 'content'))) {
    throw siteError('content', 'This folder is missing. Give the folder that holds content/.')
  }
  const before = readManifest(siteDir) ?? NEW_MANIFEST
  const oldCopy = PACKED_SPEC.exec(dependenciesOf(before).parboil ?? '')?.[1]
  if (oldCopy && isInside(join(realpathSync(siteDir), 'node_modules'), packageRoot)) {
    throw siteError(oldCopy, `A site's own copy of Parboil has nothing newer to give. ${HOW}`)
  }
  const packed = packParboil()
  const manifest = withParboil(before, packed.path)
  const files = {
    [packed.path]: packed.bytes,
    ...lockFile(manifest, packed, ownPackages(siteDir)),
    'package.json': asJson(manifest),
  }
  for (const [file, content] of Object.entries(files)) {
    const path = join(siteDir, file)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(`${path}.part`, content)
    rename(`${path}.part`, path)
  }
  if (oldCopy && oldCopy !== packed.path) rmSync(join(siteDir, oldCopy), { force: true })
  completeGitignore(siteDir)
  return packed.path
}
