import { existsSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { create } from 'tar'
import { shortHash } from '../../../common/hash.js'
import { manifestOf, packageRoot, packageVersion } from '../../../common/package.js'
import { isHidden, walk } from '../../../common/walk.js'

/** A site's copy of Parboil, as its package.json names it. */
export const PACKED_SPEC = /^file:(vendor\/parboil-[\w.+-]+\.tgz)$/

const ALWAYS_PACKED = ['package.json', 'package-lock.json', 'README.md', 'LICENSE']

function filesIn(folder: string): string[] {
  const list = join(packageRoot, 'dist/files.json')
  const isClone = !packageRoot.split(sep).includes('node_modules')
  const names: string[] =
    folder === 'dist' && isClone && existsSync(list)
      ? JSON.parse(readFileSync(list, 'utf8'))
      : walk(join(packageRoot, folder), isHidden)
  return names.map((name) => `${folder}/${name}`)
}

/** What `npm pack` would take, and the lock file. Running npm would cost seconds. */
export function packedFiles(): string[] {
  const { files = [] } = manifestOf(packageRoot)
  const endings = files.filter((it) => it.startsWith('!')).map((it) => it.replace('!**/*', ''))
  const listed = files.filter((it) => !it.startsWith('!')).flatMap(filesIn)
  return [...ALWAYS_PACKED.filter((file) => existsSync(join(packageRoot, file))), ...listed]
    .filter((file) => !endings.some((ending) => file.endsWith(ending)))
    .sort()
}

export interface Packed {
  /** Where it belongs in a site. */
  path: string
  bytes: Buffer
}

/** The Parboil that is running, as a file that npm installs. */
export function packParboil(): Packed {
  const options = { cwd: packageRoot, prefix: 'package', portable: true, mtime: new Date(0) }
  const archive = create({ ...options, gzip: true, sync: true }, packedFiles())
  const chunks: Buffer[] = []
  archive.on('data', (chunk) => chunks.push(chunk))
  const bytes = Buffer.concat(chunks)
  // Under an unchanged name, npm would go on installing the old copy from its cache.
  return { path: `vendor/parboil-${packageVersion()}-${shortHash(bytes).slice(0, 8)}.tgz`, bytes }
}
