import { shortHash } from '../../common/hash.js'
import { fold, type SiteFiles } from '../source/site-files.js'

/** The files that are published because a post refers to them. */
export class Media {
  /** Each one's path in the site's folder, by its path in the output. */
  readonly published = new Map<string, string>()
  readonly #paths = new Map<string, string>()

  constructor(files: SiteFiles) {
    const taken = new Set<string>()
    // Files in static/ come first, so they keep their addresses.
    for (const source of files.all) {
      const isStatic = source.startsWith('static/')
      const name = source.replace(/^content\//, '').normalize('NFC')
      let file = isStatic ? source.slice('static/'.length) : `media/${name}`
      if (!isStatic && taken.has(fold(file))) file = `media/${shortHash(source)}/${name}`
      taken.add(fold(file))
      this.#paths.set(source, file)
    }
  }

  /** Every path in the output that a file has, or would have if a post referred to it. */
  get reserved(): Iterable<string> {
    return this.#paths.values()
  }

  /** Publishes a file, and gives its path in the site: `/media/soup/photo.jpg`. */
  publish(source: string): string {
    const file = this.#paths.get(source) ?? source
    if (!source.startsWith('static/')) this.published.set(file, source)
    return `/${file}`
  }
}
