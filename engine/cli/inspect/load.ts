import { existsSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { loadContentProvider } from '../../bundler/load-provider.js'
import { bundleForServer } from '../../bundler/server-bundle.js'
import { findThemeFiles } from '../../bundler/theme-files.js'
import { isInside } from '../../common/paths.js'
import { type Problem, problemsOf, siteError } from '../../common/problems.js'
import { MARKDOWN_EXTENSION } from '../../content/file-name.js'
import { readEntry } from '../../content/read-entry.js'
import { readSyntax, syntaxOf } from '../../render/theme-syntax.js'
import { loadSettings, SETTINGS_FILE } from '../../settings/settings.js'
import type { SitePost } from '../../site/post.js'
import { createSite, type Site } from '../../site/site.js'
import { assembleSite, readSite } from '../../site/source/load.js'
import type { Syntax } from '../../site/source/syntax.js'

export interface Inspected {
  /** Null when the one file that was asked for cannot be read. */
  site: Site | null
  /** In the order of their files. */
  posts: SitePost[]
  problems: Problem[]
}

/** The site whose content/ holds a path. One with settings wins over a nearer one without. */
function siteAround(path: string): string | undefined {
  const sites: string[] = []
  for (let folder = path; folder !== dirname(folder); folder = dirname(folder)) {
    if (basename(folder) === 'content') sites.push(dirname(folder))
  }
  return sites.find((site) => existsSync(join(site, SETTINGS_FILE))) ?? sites[0]
}

/** A recipe can still be read when the theme has a mistake. */
async function loadSyntax(siteDir: string, problems: Problem[]): Promise<Syntax | undefined> {
  try {
    return syntaxOf(readSyntax((await bundleForServer(findThemeFiles(siteDir))).server))
  } catch (error) {
    for (const { message, ...place } of problemsOf(error, 'theme')) {
      const effect = "Until then, the theme's shortcodes and Markdown plugins are not used here."
      problems.push({ ...place, level: 'warning', message: `${message} ${effect}` })
    }
    return undefined
  }
}

function loadLoneFile(path: string, shown: string): Inspected {
  // A folder that is not there has the default settings.
  const { settings } = loadSettings(`${path}.no-site`)
  const file = `content/recipes/${basename(dirname(path))}/${basename(path)}`
  const { parsed, problems } = readEntry(file, readFileSync(path), settings)
  // Its links cannot be checked without a site.
  const site = parsed && createSite([parsed.entry], () => parsed.body, settings, [])
  return {
    site,
    posts: site?.posts.map((post) => ({ ...post, file: shown })) ?? [],
    problems: problems.map((problem) => ({ ...problem, file: shown })),
  }
}

/** Reads a site, a folder or file within one, or a file that belongs to none. Drafts count. */
export async function loadInspected(argument: string): Promise<Inspected> {
  const path = resolve(argument)
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats || !(stats.isDirectory() || (stats.isFile() && MARKDOWN_EXTENSION.test(path)))) {
    const fault = stats ? 'This is not a Markdown file.' : 'There is no such file or folder.'
    throw siteError(
      argument,
      `${fault} Give a recipe's .md file, or the folder that holds content/.`,
    )
  }
  const around = existsSync(join(path, 'content')) ? path : siteAround(path)
  if (!around && stats.isFile()) return loadLoneFile(path, argument)

  const mistakes: Problem[] = []
  const { source, problems } = await readSite(around ?? path, {
    drafts: true,
    syntax: await loadSyntax(around ?? path, mistakes),
    provider: loadContentProvider,
  })
  const site = assembleSite(source, problems)
  const isWanted = ({ file }: { file: string }) => isInside(path, join(around ?? path, file))
  const posts = site.posts.filter(isWanted).sort((a, b) => (a.file < b.file ? -1 : 1))
  const own = problems.filter((problem) => isWanted(problem) || problem.file === SETTINGS_FILE)
  const isUnlisted = stats.isFile() && posts.length === 0 && !own.some(isWanted)
  return isUnlisted
    ? loadLoneFile(path, argument)
    : { site, posts, problems: [...mistakes, ...own] }
}
