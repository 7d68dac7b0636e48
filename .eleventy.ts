import type { EleventyConfig } from '@11ty/eleventy'
import { addSite, type SiteOptions } from './engine/build/plugin.js'

/** The Eleventy configuration that `parboil build` runs for every site, before the site's own. */
export default function configure(config: EleventyConfig, options: SiteOptions): void {
  config.addPlugin(addSite, options)
}
