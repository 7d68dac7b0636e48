import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { FileFault } from '../file-fault.js'
import { installed, type ThemeFiles } from '../theme-files.js'

export const SASS_FILE = /\.s[ac]ss$/
export const NEEDS_SASS = 'This is Sass, which the site has not installed. Run: npm install sass.'

interface Sass {
  compileString(source: string, options: object): { css: string; loadedUrls: URL[] }
}

export const findSass = (theme: ThemeFiles): Sass | undefined =>
  installed<Sass>(theme, 'sass') ?? installed<Sass>(theme, 'sass-embedded')

/** Compiles with the site's own Sass. The files that it reads go into `inputs`. */
export function compileSass(
  theme: ThemeFiles,
  { text, path, syntax }: { text: string; path: string; syntax: string },
  inputs: Set<string>,
): string {
  const sass = findSass(theme)
  if (!sass) throw new FileFault(NEEDS_SASS)
  try {
    const { css, loadedUrls } = sass.compileString(text, {
      url: pathToFileURL(path),
      syntax: syntax === 'sass' ? 'indented' : 'scss',
      loadPaths: theme.roots.map((root) => join(root, 'node_modules')),
      quietDeps: true,
    })
    for (const url of loadedUrls) inputs.add(fileURLToPath(url))
    return css
  } catch (error) {
    const { span, sassMessage } = Object(error)
    if (!span) throw error
    const file = span.url ? fileURLToPath(span.url) : path
    inputs.add(file)
    throw new FileFault(`Sass says: ${sassMessage}`, span.start.line + 1, file)
  }
}
