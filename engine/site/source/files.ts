import { readdirSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { isInside } from '../../common/paths.js'
import { codeOf, type Problem } from '../../common/problems.js'
import { isHidden } from '../../common/walk.js'
import { MARKDOWN_EXTENSION } from '../../content/file-name.js'
import { reasonInPath } from '../../content/holds.js'
import { isSkippedRecipe, SKIPPED } from './skipped-files.js'
import { linkWarning } from './static-files.js'

function missingFolder(siteDir: string): string {
  for (let folder = resolve(siteDir); folder !== dirname(folder); folder = dirname(folder)) {
    if (basename(folder) !== 'content') continue
    return `Parboil needs the folder that holds content/, not one inside it. Use ${dirname(folder)}`
  }
  return (
    'This folder is missing. Make a folder named "content" and put your recipes in it, ' +
    'or give Parboil the folder that has one.'
  )
}

/** Every Markdown file under `content/`, relative to the site, in the same order on any machine. */
export function listContent(siteDir: string): { files: string[]; problems: Problem[] } {
  const files: string[] = []
  const problems: Problem[] = []
  const visited = new Set<string>()
  const links: string[] = []

  function walk(folder: string): void {
    try {
      const real = realpathSync(join(siteDir, folder))
      if (visited.has(real)) return
      visited.add(real)
      for (const item of readdirSync(real, { withFileTypes: true })) {
        if (isHidden(item.name)) continue
        const path = `${folder}/${item.name}`
        if (item.isSymbolicLink()) links.push(path)
        else if (item.isDirectory()) walk(path)
        else if (item.isFile() && MARKDOWN_EXTENSION.test(path)) files.push(path)
        else if (item.isFile() && !reasonInPath(path) && isSkippedRecipe(join(real, item.name))) {
          problems.push({ level: 'warning', file: path, message: SKIPPED })
        }
      }
    } catch (error) {
      const code = codeOf(error)
      const message =
        code === 'ENOENT' || code === 'ENOTDIR'
          ? missingFolder(siteDir)
          : `This folder cannot be opened (${code}). Check that you may read it.`
      problems.push({ level: 'error', file: folder, message })
    }
  }

  function follow(link: string): void {
    try {
      const target = statSync(join(siteDir, link))
      if (target.isDirectory()) walk(link)
      else if (target.isFile() && MARKDOWN_EXTENSION.test(link)) files.push(link)
      else return
      const real = realpathSync(join(siteDir, link))
      const isOurs = ['.', 'content'].some((it) => isInside(realpathSync(join(siteDir, it)), real))
      if (!isOurs) problems.push({ level: 'warning', file: link, message: linkWarning(real) })
    } catch {
      const message = 'This link leads nowhere. Point it at a file or folder, or delete it.'
      problems.push({ level: 'warning', file: link, message })
    }
  }

  walk('content')
  // Links come last, so that a folder that can be reached twice is listed under its real name.
  while (links.length > 0) links.splice(0).sort().forEach(follow)
  return { files: files.sort(), problems }
}
