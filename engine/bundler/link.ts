import { build } from 'esbuild'
import type { CompiledTheme } from './compile-theme.js'
import { BROWSER_TARGETS } from './targets.js'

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
    target: ['es2022', ...BROWSER_TARGETS],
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
  return outputFiles[0]?.text ?? ''
}
