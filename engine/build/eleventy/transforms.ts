import type { EleventyConfig, PageData } from '@11ty/eleventy'
import { TEMPLATE } from './collections.js'

/** Eleventy always has these. They do nothing to our pages unless a plugin gives them work. */
const BUILT_IN = [
  '@11ty/eleventy/html-transformer',
  '@11ty/eleventy-bundle',
  '@11ty/eleventy-bundle/delayed',
]
const MARKS = /<!--(\[|\]|p:\d+|\/p|v-if|)-->/g
const SPACE_BEFORE_BLOCK = />\s+<(div|header|main|nav|section)\b/

/** Whether the configuration has a transform or a linter for our pages. */
export function hasTransforms(config: EleventyConfig): boolean {
  const page = { inputPath: config.directories.input + TEMPLATE }
  return (
    Object.keys({ ...config.transforms, ...config.linters }).some((it) => !BUILT_IN.includes(it)) ||
    config.htmlTransformer.isTransformable('html', page)
  )
}

const countMarks = (html: string): number => html.match(MARKS)?.length ?? 0

/** What a transform took out of a page that Vue needs to hydrate it. */
function lost(before: string, after: string): string | undefined {
  if (countMarks(after) < countMarks(before)) return 'comments'
  return SPACE_BEFORE_BLOCK.test(before) && !SPACE_BEFORE_BLOCK.test(after)
    ? 'white space'
    : undefined
}

/** Passes a page through the site's linters and transforms, as Eleventy does with its own. */
export async function transformPage(
  config: EleventyConfig,
  page: PageData,
  html: string,
  warn: (message: string) => void,
): Promise<string> {
  const { inputPath, outputPath, url } = page
  for (const lint of Object.values(config.linters)) {
    lint.call({ inputPath, outputPath, url, page }, html, inputPath, outputPath)
  }
  const result = await config.getFilter('renderTransforms')?.call({ page }, html, page)
  const transformed = String(result ?? '')
  const missing = lost(html, transformed)
  if (missing) {
    warn(
      `A transform removes ${missing} that Vue needs, so ratings and forms will not work. Set the ` +
        'minifier to keep comments and white space: for html-minifier, removeComments: false and ' +
        'collapseWhitespace: false.',
    )
  }
  return transformed
}
