export interface Options {
  /** The folder that holds content/. Defaults to the current folder. */
  site?: string
}

/** The Eleventy plugin: `eleventyConfig.addPlugin(parboil, { site: 'recipes' })`. */
export default function parboil(eleventyConfig: object, options?: Options): Promise<void>
