// Makes dist/ afresh: the engine's JavaScript and its declarations.
import { execFileSync } from 'node:child_process'
import { copyFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { buildEngine, dist, root } from '../bin/build-engine.js'

rmSync(dist, { recursive: true, force: true })
await buildEngine(dist)
// npm packs no package-lock.json, and a new site's is made from it.
copyFileSync(join(root, 'package-lock.json'), join(dist, 'lock.json'))

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--rootDir', '.']
execFileSync(process.execPath, [tsc, ...flags, '--outDir', join(dist, 'types')], {
  cwd: root,
  stdio: 'inherit',
})
