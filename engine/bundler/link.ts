import { build } from 'esbuild'
import type { CompiledTheme } from './compile-theme.js'
import { SCRIPT_TARGETS } from './targets.js'

/** Oxc takes a further 6% off the gzipped size of a module that esbuild has minified. */
export async function minifyAgain(code: string): Promise<string> {
  const { minifySync } = await import('oxc-minify')
  const compress = { target: SCRIPT_TARGETS, dropDebugger: false }
  const result = minifySync('module.js', code, { module: true, compress })
  const [error] = result.errors
  if (error) throw new Error(`The scripts for the browser could not be minified: ${error.message}`)
  return result.code
}

/** Makes one module of `source` and what it uses of `files`, which are among the theme's assets. */
export async function link(
  { assets, isDev }: CompiledTheme,
  source: string,
  files: Set<string>,
): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: source },
    bundle: true,
    write: false,
    format: 'esm',
    charset: 'utf8',
    target: SCRIPT_TARGETS,
    minify: !isDev,
    tsconfigRaw: {},
    logLevel: 'silent',
    plugins: [
      {
        name: 'assets',
        setup(bundler) {
          bundler.onResolve({ filter: /^/ }, ({ path }) =>
            files.has(path.slice(2)) ? { path, namespace: 'asset' } : { path, external: true },
          )
          bundler.onLoad({ filter: /^/ }, ({ path }) => ({ contents: assets.get(path.slice(2)) }))
        },
      },
    ],
  })
  const code = outputFiles[0]?.text ?? ''
  return isDev ? code : minifyAgain(code)
}
