import type { Renderer } from '../../render/renderer.js'
import type { Site } from '../../site/site.js'
import type { DevSite } from './dev-site.js'

type Lookup = (site: Site, renderer: Renderer | undefined, file: string) => string | undefined

/** Looks up the files of `addFile`, which are made when first asked for after each change. */
export function devAddedFiles(dev: DevSite): Lookup {
  let last: { site: Site; renderer: Renderer; files: Map<string, string> } | undefined
  return (site, renderer, file) => {
    if (!renderer) return undefined
    if (last?.site !== site || last.renderer !== renderer) {
      const { files, problems } = renderer.addedFiles(site)
      dev.report(problems)
      last = { site, renderer, files }
    }
    return last.files.get(file)
  }
}
