// Compiles engine/ to JavaScript. Dependencies stay imports, so the installed ones are used.
import { hash } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = dirname(dirname(fileURLToPath(import.meta.url)))
export const dist = join(root, 'dist')
export const isInstalled = root.split(sep).includes('node_modules')
export const HASH_FILE = 'source-hash.txt'
const LIST_FILE = 'files.json'

export const ENTRY_POINTS = {
  index: 'engine/index.ts',
  browser: 'engine/browser.ts',
  cli: 'engine/cli/main.ts',
  eleventy: 'engine/build/eleventy/plugin.ts',
  feedback: 'engine/feedback/endpoint/mount.ts',
  worker: 'engine/build/jobs.ts',
}

export function sourceHash() {
  const sources = readdirSync(join(root, 'engine'), { recursive: true })
    .filter((file) => /(?<!\.test|\.test-d)\.ts$|^recipe.languages.+\.yml$/.test(file))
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

/** The language files are parsed now, so that no command or thread has to. */
export const languageFiles = {
  name: 'language files',
  setup(bundler) {
    bundler.onLoad({ filter: /recipe[\\/]vocabulary[\\/]files\.ts$/ }, async () => {
      const { parse } = await import('yaml')
      const folder = join(root, 'engine/recipe/languages')
      const read = (file) => parse(readFileSync(join(folder, file), 'utf8'), { schema: 'failsafe' })
      const files = readdirSync(folder)
        .filter((file) => file.endsWith('.yml'))
        .map((file) => [basename(file, '.yml'), read(file)])
      return { contents: `export const FILES = ${JSON.stringify(Object.fromEntries(files))}` }
    })
  },
}

/** Another process may be doing the same, and never sees a part of the file. */
export function writeWhole(path, content) {
  writeFileSync(`${path}.${process.pid}`, content)
  renameSync(`${path}.${process.pid}`, path)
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
    plugins: folder === dist ? [languageFiles] : [languageFiles, fullAddresses],
  })
  // A clone's dist/ also holds the chunks of earlier compiles, which are not to be packed.
  const names = [...outputFiles.map(({ path }) => basename(path)), HASH_FILE, LIST_FILE]
  const records = [
    { path: join(folder, LIST_FILE), text: JSON.stringify(names) },
    { path: join(folder, HASH_FILE), text: version },
  ]
  mkdirSync(folder, { recursive: true })
  // The hash comes last, since it says that the rest is there.
  for (const { path, text } of [...outputFiles, ...records]) writeWhole(path, text)
}
