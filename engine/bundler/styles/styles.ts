import { realpathSync } from 'node:fs'
import { basename } from 'node:path'
import type { Loader, Plugin } from 'esbuild'
import { displayName } from '../../common/display-name.js'
import { shortHash } from '../../common/hash.js'
import { relativePath } from '../../common/paths.js'
import { type Problem, SiteError } from '../../common/problems.js'
import type { Assets } from '../asset.js'
import { BROWSER_TARGETS } from '../targets.js'
import { bundle, childFirst } from '../bundle.js'
import { isNearer, type ThemeFiles } from '../theme-files.js'
import { EVERY_PAGE } from './imported.js'
import { loadCss } from './load-css.js'
import { type CssRun, NEEDS_TAILWIND, usesTailwind } from './postcss.js'
import { findSass, NEEDS_SASS, SASS_FILE } from './sass.js'

export interface Styles {
  /** Each stylesheet's text with its imports, by name, such as `theme/style.css`. */
  texts: Map<string, string>
  /** The names of what each part or component imports, by its name. */
  imported: Map<string, string[]>
  /** Faults that count only if a page uses the file, which may be a piece, or some other tool's source. */
  faults: Map<string, Problem[]>
}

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

/**
 * Compiles the theme's stylesheets, and the paths that its code `imports`. Their pictures and fonts
 * go to `assets`.
 */
export async function compileStyles(
  theme: ThemeFiles,
  imports: Map<string, string[]>,
  { basePath, isDev, assets }: { basePath: string; isDev: boolean; assets: Assets },
): Promise<{ styles: Styles; inputs: string[] }> {
  const { siteDir, files } = theme
  const styles: Styles = { texts: new Map(), imported: new Map(), faults: new Map() }
  const read = new Set<string>()
  const warn = (name: string, path: string, message: string): unknown =>
    styles.faults.set(name, [{ level: 'warning', file: displayName(siteDir, path), message }])
  const run: CssRun = {
    isDev,
    inputs: read,
    warn: (path, message) => warn(`${EVERY_PAGE}.css`, path, message),
  }
  const plugins = [fromSiteRoot(basePath), childFirst(theme), loadCss(theme, run)]

  async function compile(entries: [name: string, path: string][]): Promise<void> {
    const { outputFiles, inputs } = await bundle(siteDir, {
      entryPoints: entries.map(([name, path]) => ({ in: path, out: name })),
      loader,
      assetNames: '[name]-[hash]',
      // All stylesheets end up in one folder, beside the files that they use.
      publicPath: '.',
      minify: true,
      target: BROWSER_TARGETS,
      plugins,
    })
    for (const input of inputs) read.add(input)
    for (const { path, text, contents } of outputFiles) {
      const name = relativePath(`${siteDir}/out`, path)
      if (name.endsWith('.css')) styles.texts.set(name.slice(0, -'.css'.length), text)
      else assets.set(basename(name), contents)
    }
    for (const [name, path] of entries) {
      if (usesTailwind(styles.texts.get(name) ?? '')) warn(name, path, NEEDS_TAILWIND)
    }
  }

  /** `theme/style.scss` also stands for `theme/style.css`, unless that is as near to the site. */
  async function compileSassFile([name, path]: [string, string]): Promise<void> {
    const twin = name.replace(SASS_FILE, '.css')
    const names = isNearer(theme, path, files.get(twin)) ? [twin, name] : [name]
    try {
      await compile(names.map((it) => [it, path]))
    } catch (error) {
      if (!(error instanceof SiteError)) throw error
      for (const it of names) styles.faults.set(it, error.problems)
      if (names.includes(twin) && !findSass(theme)) warn(twin, path, NEEDS_SASS)
    }
  }

  const plain = [...files].filter(([name]) => name.endsWith('.css'))
  const names = new Map(plain.map(([name, path]) => [realpathSync(path), name]))
  const others = new Map<string, string>()
  function nameOf(path: string): string {
    const name = names.get(path) ?? `imported/${shortHash(displayName(siteDir, path)).slice(0, 16)}`
    if (!names.has(path)) others.set(name, path)
    return name
  }
  for (const [owner, paths] of imports) styles.imported.set(owner, paths.map(nameOf))

  await compile([...plain, ...others])
  await Promise.all(
    [...files]
      .filter(([name]) => SASS_FILE.test(name) && !basename(name).startsWith('_'))
      .map(compileSassFile),
  )
  return { styles, inputs: [...read] }
}
