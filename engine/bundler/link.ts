import { build } from 'esbuild'
import type { CompiledTheme } from './compile-theme.js'
import { BROWSER_TARGETS } from './targets.js'

const TARGETS = ['es2022', ...BROWSER_TARGETS]

/** Oxc takes a further 6% off the gzipped size of a module that esbuild has minified. */
export async function minifyAgain(code: string): Promise<string> {
  // npm at times leaves out a package's binary. The code is as right without this step.
  const oxc = await import('oxc-minify').catch(() => null)
  const compress = { target: TARGETS, dropDebugger: false }
  const result = oxc?.minifySync('module.js', code, { module: true, compress })
  return result?.errors.length === 0 ? result.code : code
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
    target: TARGETS,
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
