import type { EleventyConfig } from '@11ty/eleventy'
import parboil, { type PluginOptions } from './engine/build/plugin.js'

/** The Eleventy configuration that `parboil build` runs for every site. */
export default function configure(config: EleventyConfig, options?: PluginOptions): void {
  config.addPlugin(parboil, options)
}
