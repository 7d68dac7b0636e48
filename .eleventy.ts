import parboil from 'parboil/eleventy'

interface Config {
  addPlugin(plugin: typeof parboil): void
  ignores: Set<string>
}

/** The example blog's Eleventy configuration. A site needs one only to add to Parboil. */
export default function configure(config: Config): void {
  config.addPlugin(parboil)
  // These are the project's own files, and no pages of the blog.
  for (const glob of ['*.md', 'compat/**', 'docs/**', 'scripts/**', 'test-results/**']) {
    config.ignores.add(glob)
  }
}
