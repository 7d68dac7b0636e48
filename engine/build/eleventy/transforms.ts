import type { EleventyConfig, PageData } from '@11ty/eleventy'
import { harmToHydration } from '../../inline-template/prerender/check-transform.js'
import { TEMPLATE } from './collections.js'

/** Eleventy always has these. They do nothing to our pages unless a plugin gives them work. */
const BUILT_IN = [
  '@11ty/eleventy/html-transformer',
  '@11ty/eleventy-bundle',
  '@11ty/eleventy-bundle/delayed',
]

/** Whether the configuration has a transform or a linter for our pages. */
export function hasTransforms(config: EleventyConfig): boolean {
  const page = { inputPath: config.directories.input + TEMPLATE }
  return (
    Object.keys({ ...config.transforms, ...config.linters }).some((it) => !BUILT_IN.includes(it)) ||
    config.htmlTransformer.isTransformable('html', page)
  )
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
  const harm = harmToHydration(html, transformed)
  if (harm) warn(harm)
  return transformed
}
