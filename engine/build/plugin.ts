import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { EleventyConfig } from '@11ty/eleventy'
import { formatProblem } from '../problems.js'
import { fileOf } from '../site/urls.js'
import { type RenderedSite, renderSite } from './render-site.js'

export interface PluginOptions {
  /** The folder that holds content/. Defaults to the current folder. */
  site?: string
  /** Called before anything is written. By default, warnings are printed. */
  onRendered?(site: RenderedSite): void
}

type Page = RenderedSite['pages'][number]

function printWarnings({ warnings }: RenderedSite): void {
  for (const warning of warnings) console.warn(formatProblem(warning))
}

/** Adds a Parboil site's pages to an Eleventy build. */
export default function parboil(config: EleventyConfig, options: PluginOptions = {}): void {
  const { site = '.', onRendered = printWarnings } = options
  let rendered: RenderedSite | undefined
  const page = (index: number): Page | undefined => rendered?.pages[index]

  config.on('eleventy.before', async () => {
    rendered = await renderSite(resolve(site))
    onRendered(rendered)
  })

  // Eleventy gets page numbers and finished HTML, so no content meets one of its template engines.
  config.addTemplate('parboil.11ty.js', {
    data: () => ({
      parboilPages: rendered?.pages.map((_, index) => index),
      pagination: {
        data: 'parboilPages',
        size: 1,
        alias: 'parboilPage',
        addAllPagesToCollections: true,
      },
      layout: false,
      permalink: (data: { parboilPage: number }) =>
        `/${fileOf(page(data.parboilPage)?.route.path ?? '')}`,
    }),
    render: (data: { parboilPage: number }) => page(data.parboilPage)?.html,
  })

  config.on('eleventy.after', ({ directories, outputMode }) => {
    if (outputMode !== 'fs') return
    for (const [file, content] of rendered?.files ?? []) {
      const path = join(directories.output, file)
      mkdirSync(dirname(path), { recursive: true })
      if (typeof content === 'object' && 'from' in content) copyFileSync(content.from, path)
      else writeFileSync(path, content)
    }
  })
}
