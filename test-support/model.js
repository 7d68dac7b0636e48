// A site's model without a build, and template tags run on one of its pages.
import { loadSettings } from '../engine/content/settings.js'
import { readEntry } from '../engine/content/read-entry.js'
import { createSite } from '../engine/site/site.js'
import { withContext } from '../engine/theme/context.js'
import { HookTable } from '../engine/theme/hook-table.js'
import { makeSite } from './site.js'

/** `files` maps a path under content/ to its front matter, and `yaml` is site.yml. It has every archive. */
export function modelOf(files, yaml = '') {
  const { settings, problems } = loadSettings(
    makeSite({ 'content/site.yml': yaml, 'theme/archive.ts': '' }),
  )
  const entries = Object.entries(files).flatMap(([file, matter]) => {
    const read = readEntry(
      `content/${file}`,
      Buffer.from(`---\n${matter}\n---\nText.\n\n## Ingredients\n\n- 1 egg`),
      settings,
    )
    problems.push(...read.problems)
    return read.parsed?.entry ?? []
  })
  const site = createSite(entries, () => ({ sections: [] }), settings, problems)
  return {
    site,
    problems,
    post: (file) => site.byFile.get(`content/${file}`),
    on(path, run) {
      const route = site.routes.get(path)
      if (!route) throw new Error(`There is no ${path}`)
      return withContext({ site, route, post: route.subject.post, hooks: new HookTable() }, run)
    },
  }
}
