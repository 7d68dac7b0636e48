import { randomUUID } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build, type Plugin } from 'esbuild'
import { isFailure } from '../../bundler/bundle.js'
import { packageRoot } from '../../common/package.js'
import { type Problem, SiteError } from '../../common/problems.js'

const PLACE = {
  __filename: '__parboilFile',
  __dirname: '__parboilDir',
  'import.meta.filename': '__parboilFile',
  'import.meta.dirname': '__parboilDir',
  'import.meta.url': '__parboilUrl',
}

/** Packages load from where they are. Parboil and Eleventy are the ones that are running. */
const packages: Plugin = {
  name: 'packages',
  setup(bundler) {
    const filter = /^(parboil\/eleventy|@11ty\/eleventy)$/
    bundler.onResolve({ filter }, async ({ path, kind, pluginData }) => {
      if (pluginData === packages) return undefined
      const found = await bundler.resolve(path, {
        kind,
        resolveDir: packageRoot,
        pluginData: packages,
      })
      const external = kind === 'require-call' ? found.path : pathToFileURL(found.path).href
      return { path: external, external: true }
    })
    bundler.onResolve({ filter: /^[@\w]/ }, ({ path, kind }) =>
      kind === 'entry-point' || filter.test(path) ? undefined : { path, external: true },
    )
  },
}

/** Each bundled file still knows where it is. */
const places: Plugin = {
  name: 'places',
  setup(bundler) {
    bundler.onLoad({ filter: /\.[cm]?[jt]s$/ }, ({ path }) => {
      const values = JSON.stringify([path, dirname(path), pathToFileURL(path).href])
      const source = readFileSync(path, 'utf8').replace(/^#!.*/, '')
      return {
        contents: `const [__parboilFile, __parboilDir, __parboilUrl] = ${values};${source}`,
        loader: path.endsWith('ts') ? 'ts' : 'js',
      }
    })
  },
}

export const CONFIG_NAMES = [
  '.eleventy.ts',
  '.eleventy.js',
  ...['js', 'mjs', 'cjs', 'ts'].map((ending) => `eleventy.config.${ending}`),
]

/** The names of the site's Eleventy configurations. Only the first is read. */
export const findSiteConfigs = (siteDir: string): string[] =>
  CONFIG_NAMES.filter((name) => existsSync(join(siteDir, name)))

export function unreadConfigs(siteDir: string): Problem[] {
  const [first, ...others] = findSiteConfigs(siteDir)
  const message = `This is not read, because ${first} comes first. Put both into one file.`
  return others.map((file) => ({ level: 'warning', file, message }))
}

/**
 * Compiles a configuration to a module that Node can load, and returns its path for the caller to
 * remove. It lies beside the original, so that it finds the same packages.
 */
export async function compileSiteConfig(siteDir: string, name: string): Promise<string> {
  // A CommonJS file has its `config` on the function that it exports.
  const contents = `import * as own from ${JSON.stringify(`./${name}`)}
    export default own.default
    export const config = own.config ?? own.default?.config`
  try {
    const { outputFiles } = await build({
      absWorkingDir: siteDir,
      stdin: { contents, resolveDir: siteDir },
      bundle: true,
      write: false,
      format: 'esm',
      platform: 'node',
      logLevel: 'silent',
      tsconfigRaw: {},
      define: PLACE,
      banner: {
        js: `import { createRequire as __parboilRequire } from 'node:module'
          const require = __parboilRequire(import.meta.url);`,
      },
      plugins: [packages, places],
    })
    const path = join(siteDir, `.parboil-${randomUUID()}.mjs`)
    writeFileSync(path, outputFiles[0]?.text ?? '')
    return path
  } catch (error) {
    if (!isFailure(error)) throw error
    throw new SiteError(
      error.errors.map(({ location, text }) => ({
        level: 'error',
        file: location?.file ?? name,
        line: location?.line,
        message: `${text}. Correct it here.`,
      })),
    )
  }
}
