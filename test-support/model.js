// A site's model without a build, and template tags run on one of its pages.
import { loadSettings } from '../engine/settings/settings.js'
import { readEntry } from '../engine/content/read-entry.js'
import { createSite } from '../engine/site/site.js'
import { withContext } from '../engine/template-api/context.js'
import { HookTable } from '../engine/template-api/hook-table.js'
import { assembleSite, readSite } from '../engine/site/source/load.js'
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

/** Reads a site's folder as a build does, without drafts. */
export async function loadSite(dir) {
  const { source, problems } = await readSite(dir, { drafts: false, provider: (it) => it.builtIn })
  return { site: assembleSite(source, problems), problems }
}
