import { existsSync, readFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { packageRoot } from '../common/package.js'

/** A folder as it can be pasted into a shell. */
function quoted(dir: string): string {
  const path = dir.startsWith('-') ? `./${dir}` : dir
  if (/^[\p{L}\p{N}_./-]+$/u.test(path)) return path
  return process.platform === 'win32' ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`
}

function hasStartScript(dir: string): boolean {
  const manifest = join(dir, 'package.json')
  return existsSync(manifest) && /"start":\s*"parboil dev"/.test(readFileSync(manifest, 'utf8'))
}

function commands(dir: string): string[] {
  if (!hasStartScript(dir)) {
    // By its path: `parboil` may be no command here, and `npx` would then ask npm for that name.
    return [`node ${quoted(relative('.', join(packageRoot, 'bin/parboil.js')))} dev ${quoted(dir)}`]
  }
  return [
    ...(resolve(dir) === resolve() ? [] : [`cd ${quoted(dir)}`]),
    ...(existsSync(join(dir, 'node_modules/parboil')) ? [] : ['npm install']),
    'npm start',
  ]
}

/** The lines that tell how to preview a site. */
export const previewHint = (dir: string): string[] => [
  'To see it, run:',
  ...commands(dir).map((command) => `  ${command}`),
]
