// Compiles engine/ to JavaScript. Dependencies stay imports, so the installed ones are used.
import { hash } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = dirname(dirname(fileURLToPath(import.meta.url)))
export const dist = join(root, 'dist')
export const HASH_FILE = 'source-hash.txt'

const ENTRY_POINTS = {
  index: 'engine/index.ts',
  browser: 'engine/browser.ts',
  cli: 'engine/cli/main.ts',
  eleventy: 'engine/build/eleventy/plugin.ts',
  feedback: 'engine/feedback/endpoint/mount.ts',
  worker: 'engine/build/jobs.ts',
}

export function sourceHash() {
  const sources = readdirSync(join(root, 'engine'), { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => `engine/${file.replaceAll('\\', '/')}`)
  const files = [...sources.sort(), 'bin/build-engine.js']
  return hash('sha1', files.map((file) => file + readFileSync(join(root, file), 'utf8')).join())
}

/** Code outside the package can find neither the package nor its dependencies by name. */
const fullAddresses = {
  name: 'full addresses',
  setup(bundler) {
    bundler.initialOptions.define.PARBOIL_ROOT = JSON.stringify(root)
    bundler.onResolve({ filter: /^[@\w]/ }, ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path: import.meta.resolve(path), external: true },
    )
  },
}

export async function buildEngine(folder) {
  const { build } = await import('esbuild')
  const version = sourceHash()
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ENTRY_POINTS,
    outdir: folder,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    target: 'node20',
    logLevel: 'error',
    write: false,
    define: { PARBOIL_SOURCE_HASH: JSON.stringify(version) },
    plugins: folder === dist ? [] : [fullAddresses],
  })
  mkdirSync(folder, { recursive: true })
  // Another process may be doing the same, so each file appears whole, and the hash last.
  for (const { path, text } of [...outputFiles, { path: join(folder, HASH_FILE), text: version }]) {
    writeFileSync(`${path}.${process.pid}`, text)
    renameSync(`${path}.${process.pid}`, path)
  }
}
