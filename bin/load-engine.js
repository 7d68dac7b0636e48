// Node 20 cannot run TypeScript, and an install may not run scripts. So the engine is bundled on
// first use, and the bundle is kept until a source file changes.
import { hash } from 'node:crypto'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

const root = dirname(dirname(fileURLToPath(import.meta.url)))
const ENTRY_POINTS = {
  cli: 'engine/cli/main.ts',
  eleventy: 'engine/build/plugin.ts',
  feedback: 'engine/feedback/mount.ts',
  worker: 'engine/build/worker.ts',
}
/** These have native code or find their own files, so they are loaded from where they are. */
const UNBUNDLED = /^(esbuild|libsql|pg|sharp|@11ty\/[^/]+)$/
const DAY_MS = 24 * 60 * 60 * 1000

function sourceKey() {
  const engine = fs.readdirSync(join(root, 'engine'), { recursive: true })
  const files = engine
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => `engine/${file}`)
  const others = ['.eleventy.ts', 'package.json', 'bin/load-engine.js', 'package-lock.json']
  const stamps = [...files, ...others].map((file) => {
    const stats = fs.statSync(join(root, file), { throwIfNoEntry: false })
    return [file, stats?.size, stats?.ctimeMs]
  })
  return hash('sha1', JSON.stringify([root, stamps])).slice(0, 16)
}

async function bundle(outdir) {
  const { build } = await import('esbuild')
  await build({
    absWorkingDir: root,
    entryPoints: ENTRY_POINTS,
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    logLevel: 'error',
    // Pages are always prerendered by Vue's production build, which is faster.
    define: {
      PARBOIL_ROOT: JSON.stringify(root),
      PARBOIL_BUNDLE: JSON.stringify(sourceKey()),
      'process.env.NODE_ENV': '"production"',
    },
    banner: {
      js: `import { createRequire as __createRequire } from 'node:module'
        const require = __createRequire(${JSON.stringify(join(root, 'package.json'))});`,
    },
    plugins: [
      {
        name: 'unbundled',
        setup: (bundler) =>
          bundler.onResolve({ filter: UNBUNDLED }, ({ path }) => ({
            path: import.meta.resolve(path),
            external: true,
          })),
      },
    ],
  })
}

/** Older bundles stay for a day, since a running server may still load a chunk of one. */
function prune(cache) {
  for (const name of fs.readdirSync(cache)) {
    const age =
      Date.now() - (fs.statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? 0)
    if (age > DAY_MS) fs.rmSync(join(cache, name), { recursive: true, force: true })
  }
}

async function bundleFolder() {
  const cache = join(root, '.cache/engine')
  const folder = join(cache, sourceKey())
  if (fs.existsSync(join(folder, 'cli.mjs'))) return folder
  let draft
  try {
    fs.mkdirSync(cache, { recursive: true })
    prune(cache)
    draft = fs.mkdtempSync(`${folder}-`)
    fs.chmodSync(draft, 0o755)
  } catch {
    // A read-only install bundles on every run.
    draft = fs.mkdtempSync(join(tmpdir(), 'parboil-engine-'))
    process.on('exit', () => fs.rmSync(draft, { recursive: true, force: true }))
    await bundle(draft)
    return draft
  }
  await bundle(draft)
  try {
    fs.renameSync(draft, folder)
  } catch {
    if (!fs.existsSync(join(folder, 'cli.mjs'))) return draft
    // Another process got there first.
    fs.rmSync(draft, { recursive: true, force: true })
  }
  return folder
}

let folder

export async function loadEngine(entryPoint) {
  folder ??= bundleFolder()
  return import(pathToFileURL(join(await folder, `${entryPoint}.mjs`)).href)
}
