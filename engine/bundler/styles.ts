import { basename } from 'node:path'
import type { Loader, Plugin } from 'esbuild'
import { relativePath } from '../common/paths.js'
import type { Assets } from './asset.js'
import { bundle, childFirst } from './bundle.js'
import type { ThemeFiles } from './theme-files.js'

const FILE_TYPES = 'png jpg jpeg gif webp avif svg ico woff woff2 ttf otf eot'.split(' ')
const loader = Object.fromEntries(FILE_TYPES.map((type): [string, Loader] => [`.${type}`, 'file']))

/** `url(/logo.png)` means a file in static/, wherever the site is published. */
const fromSiteRoot = (basePath: string): Plugin => ({
  name: 'site root',
  setup(bundler) {
    bundler.onResolve({ filter: /^\/[^/]/ }, ({ path, kind }) =>
      kind === 'url-token' ? { path: basePath + path.slice(1), external: true } : undefined,
    )
  },
})

/** Each stylesheet's text by name, with its imports. Its pictures and fonts go to `assets`. */
export async function compileStyles(
  theme: ThemeFiles,
  basePath: string,
  assets: Assets,
): Promise<{ styles: Map<string, string>; inputs: string[] }> {
  const { siteDir, files } = theme
  const { outputFiles, inputs } = await bundle(siteDir, {
    entryPoints: [...files]
      .filter(([name]) => name.endsWith('.css'))
      .map(([name, path]) => ({ in: path, out: name.slice(0, -'.css'.length) })),
    loader,
    assetNames: '[name]-[hash]',
    // All stylesheets end up in one folder, beside the files that they use.
    publicPath: '.',
    minify: true,
    target: ['chrome111', 'firefox115', 'safari16'],
    plugins: [fromSiteRoot(basePath), childFirst(theme)],
  })
  const styles = new Map<string, string>()
  for (const { path, text, contents } of outputFiles) {
    const name = relativePath(`${siteDir}/out`, path)
    if (name.endsWith('.css')) styles.set(name, text)
    else assets.set(basename(name), contents)
  }
  return { styles, inputs }
}
