import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { isRecord } from '../common/is-record.js'
import { findPackage, packageRoot } from '../common/package.js'
import { relativePath } from '../common/paths.js'
import { messageOf, type Problem, SiteError, siteError } from '../common/problems.js'
import { describe } from '../common/report.js'
import { isBlank } from '../formats/data/schema.js'

const DEFAULT = 'parboil'
const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*$/

/** What a site or a theme gives as its parent, and where it says so. */
interface Choice extends Pick<Problem, 'file' | 'line'> {
  value: unknown
}

const isTheme = (dir: string): boolean =>
  ['theme', 'components'].some(
    (it) => existsSync(join(dir, it)) && statSync(join(dir, it)).isDirectory(),
  )

function findTheme(name: string, from: string): string | undefined {
  if (name === DEFAULT) return packageRoot
  const places = [resolve(from, name.replaceAll('\\', '/'))]
  if (PACKAGE_NAME.test(name))
    places.push(join(from, 'themes', name), findPackage(name, from) ?? '')
  const dir = places.find((it) => it !== '' && isTheme(it))
  return dir && realpathSync(dir)
}

/** A theme that names no parent has none, unless it lacks the index template that it would need. */
function choiceOf(dir: string, siteDir: string): Choice {
  const path = join(dir, 'package.json')
  const file = relativePath(siteDir, path)
  const hasIndex = ['ts', 'js'].some((it) => existsSync(join(dir, `theme/index.${it}`)))
  let manifest: unknown
  try {
    manifest = existsSync(path) && JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''))
  } catch (error) {
    throw siteError(file, `This is not valid JSON: ${messageOf(error)}. Correct it.`)
  }
  const value =
    isRecord(manifest) && isRecord(manifest.parboil) ? manifest.parboil.parentTheme : null
  return { file, value: value ?? (hasIndex ? 'none' : DEFAULT) }
}

/** The real paths of a site's parent themes, the nearest first. Throws a `SiteError`. */
export function findParentThemes(site: string, first: Choice): string[] {
  const siteDir = existsSync(site) ? realpathSync(site) : site
  const dirs: string[] = []
  for (let choice = first; ;) {
    const { value, file, line } = choice
    const fail = (what: string): SiteError =>
      new SiteError([
        { level: 'error', file, line, message: `"parentTheme" is ${describe(value)}, ${what}` },
      ])
    const name = isBlank(value) ? DEFAULT : typeof value === 'string' ? value.trim() : ''
    if (name.toLowerCase() === 'none') return dirs
    const dir = name && findTheme(name, dirs.at(-1) ?? siteDir)
    if (!dir) {
      throw fail(
        'but no folder or installed package of that name holds theme/ or components/. Write none, ' +
          'or a folder like themes/mine. If it is a package, run npm install.',
      )
    }
    if (dir === packageRoot) return [...dirs, dir]
    if (dir === siteDir || dirs.includes(dir)) {
      throw fail('which makes a theme its own parent. Name another, or write none.')
    }
    dirs.push(dir)
    choice = choiceOf(dir, siteDir)
  }
}
