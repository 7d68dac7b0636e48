// Bundles the engine with the installed libraries that every build loads, into one script.
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { ENTRY_POINTS, languageFiles, root, sourceHash } from '../build-engine.js'

const ENGINE = join(root, 'engine') + sep
const LANGUAGES = join(ENGINE, 'recipe/languages')
const LEFT_OUT = 'left-out:'

/** What the engine loads with `import()` is seldom needed, and a build needs no other command. */
const leftOut = {
  name: 'left out',
  setup(bundler) {
    const filter = /^[@\w]|\/commands\/|\/mount\.ts$/
    bundler.onResolve({ filter }, ({ path, kind, importer }) => {
      if (kind !== 'dynamic-import' || path.endsWith('/build.js')) return undefined
      const isPackage = /^[@\w]/.test(path)
      if (isPackage && importer.startsWith(ENGINE)) return { path: LEFT_OUT + path, external: true }
      return { path, external: true }
    })
  },
}

/** Keeps what bundling would take from a file: its address, `import()` and its classes' names. */
const asUnbundled = {
  name: 'as unbundled',
  setup(bundler) {
    bundler.onLoad({ filter: /node_modules.(@11ty.eleventy|tinypool)[\\/].+\.js$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8')
        .replaceAll('import.meta.url', () => JSON.stringify(pathToFileURL(path).href))
        .replace(/\bimport\((?=\w)/g, 'importPackage(')
      // Eleventy checks its arguments by these. `keepNames` would slow down every function.
      const names = [...source.matchAll(/^(?:export )?(?:default )?class (\w+)/gm)].map(
        ([, name]) => `\nObject.defineProperty(${name}, 'name', { value: '${name}' });`,
      )
      return { contents: source + names.join('') }
    })
  },
}

/** One other character would double the script's size in memory, and make it slow to decode. */
const toAscii = (code) =>
  code.replace(/\\\\|\\?([\u0080-\uffff])/g, (all, it) =>
    it ? `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}` : all,
  )

/** Gives the script's text, and the paths of all that went into it. */
export async function makeBundle() {
  const entries = Object.entries(ENTRY_POINTS).map(
    ([name, file]) => `exports.${name} = () => import('./${file}')`,
  )
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    stdin: { contents: entries.join('\n'), resolveDir: root },
    bundle: true,
    format: 'cjs',
    platform: 'node',
    conditions: [],
    target: 'node20',
    external: ['esbuild', 'sharp'],
    // In a raw template, an escape would not stand for its character.
    supported: { 'template-literal': false },
    logLevel: 'silent',
    write: false,
    metafile: true,
    banner: { js: `(function (exports, require, importPackage) {'use strict';` },
    footer: { js: '})' },
    define: {
      PARBOIL_ROOT: JSON.stringify(root),
      PARBOIL_SOURCE_HASH: JSON.stringify(sourceHash()),
      'import.meta.url': JSON.stringify(import.meta.url),
      'process.env.NODE_ENV': '"production"',
    },
    plugins: [languageFiles, leftOut, asUnbundled],
  })
  const inputs = [
    ...Object.keys(metafile.inputs).filter((file) => file !== '<stdin>'),
    ...['', ...readdirSync(LANGUAGES)].map((file) => join(LANGUAGES, file)),
    'bin/build-engine.js',
    'bin/bundle/make.js',
  ].map((file) => resolve(root, file))
  // pnpm updates a package by moving a link, and leaves the old files as they were.
  const locks = inputs.map((file) => file.replace(/(?<=[\\/]\.pnpm[\\/]).+/, 'lock.yaml'))
  return {
    code: toAscii(outputFiles[0].text).replaceAll(`import("${LEFT_OUT}`, 'importPackage("'),
    inputs: [...new Set([...inputs, ...locks])],
  }
}
