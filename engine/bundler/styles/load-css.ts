import { readFileSync } from 'node:fs'
import { extname } from 'node:path'
import type { Plugin } from 'esbuild'
import { packageRoot } from '../../common/package.js'
import { relativePath } from '../../common/paths.js'
import { FileFault, reportingFaults } from '../file-fault.js'
import { placeOf, type ThemeFiles } from '../theme-files.js'
import { readVueFile, VUE_FILE, vueFault } from '../vue-files.js'
import { type CssRun, sitePostcss } from './postcss.js'
import { compileSass } from './sass.js'

/** Turns CSS, Sass and the styles of `.vue` files into plain CSS. */
export function loadCss(theme: ThemeFiles, run: CssRun): Plugin {
  const postcss = sitePostcss(theme, run)

  /** Our own stylesheets and those of libraries are finished, and no business of the site's PostCSS. */
  function isFinished(path: string): boolean {
    const root = placeOf(theme.roots, path)?.root
    return root ? root === packageRoot : relativePath(theme.siteDir, path).includes('node_modules/')
  }

  async function toCss(text: string, path: string, syntax: string): Promise<string> {
    const css = syntax === 'css' ? text : compileSass(theme, { text, path, syntax }, run.inputs)
    return isFinished(path) ? css : postcss(css, path)
  }

  async function stylesOf(path: string): Promise<string> {
    const { compileStyle } = await import('vue/compiler-sfc')
    const { descriptor, id } = await readVueFile(path)
    const blocks = descriptor.styles.map(async ({ content, lang = 'css', module, scoped, loc }) => {
      if (module || !/^(s[ac]ss|(post)?css)$/.test(lang)) {
        throw new FileFault(
          'A <style> can be CSS or Sass, and scoped. Remove what else it has',
          loc.start.line,
        )
      }
      // Blank lines in place of what comes before keep the line numbers in messages.
      const text = '\n'.repeat(loc.start.line - 1) + content
      const source = await toCss(text, path, lang.replace('post', ''))
      const { code, errors } = compileStyle({ source, filename: path, id, scoped })
      if (errors[0]) throw vueFault(errors[0])
      return code
    })
    return (await Promise.all(blocks)).join('\n')
  }

  async function load(path: string): Promise<string> {
    if (VUE_FILE.test(path)) return stylesOf(path)
    return toCss(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''), path, extname(path).slice(1))
  }

  return {
    name: 'load css',
    setup: (bundler) =>
      bundler.onLoad(
        { filter: /\.(css|s[ac]ss|vue)$/ },
        reportingFaults(async (path) => ({ contents: await load(path), loader: 'css' })),
      ),
  }
}
