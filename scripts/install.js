// Runs `npm ci` when node_modules does not match package-lock.json.
// It runs before anything is installed, so it imports only Node's own modules.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))

function readJson(...path) {
  try {
    return JSON.parse(readFileSync(join(root, ...path), 'utf8'))
  } catch {
    return undefined
  }
}

function isInstalled() {
  const locked = readJson('package-lock.json')?.packages
  // npm writes this record last, so an interrupted install has none.
  const recorded = readJson('node_modules', '.package-lock.json')?.packages
  if (!locked || !recorded) return false
  if (Object.keys(recorded).some((path) => !(path in locked))) return false

  return Object.entries(locked).every(([path, { version, optional }]) => {
    if (path === '') return true
    // npm leaves out the optional packages that are built for other systems.
    if (optional && !(path in recorded)) return true
    return readJson(path, 'package.json')?.version === version
  })
}

if (!isInstalled()) {
  console.log('Installing the packages that Parboil needs.')
  // On Windows, npm is a batch file, which only a shell can start.
  const { status } = spawnSync('npm ci --include=dev --include=optional --no-audit --no-fund', {
    cwd: root,
    shell: true,
    stdio: 'inherit',
  })
  if (status !== 0) {
    console.error('The packages could not be installed. Fix what npm reports above and try again.')
    process.exitCode = 1
  }
}
