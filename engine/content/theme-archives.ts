import { readdirSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { packageRoot } from '../package-root.js'

type Archive = 'type' | 'year' | 'month' | 'day'

function templateNames(siteDir: string): string[] {
  try {
    if (realpathSync(siteDir) === realpathSync(packageRoot)) return []
    return readdirSync(join(siteDir, 'theme')).flatMap(
      (file) => /^(.*)\.[jt]s$/.exec(file)?.[1] ?? [],
    )
  } catch {
    return []
  }
}

/**
 * The archives that a site gets when site.yml names none: those for which its own theme has a
 * template. The default theme links to none of them, and they would add a third to every build.
 */
export function archivesForTheme(siteDir: string, hasFrontPage: boolean): Archive[] {
  const names = templateNames(siteDir)
  const hasType = hasFrontPage || names.some((name) => /^archive(-|$)/.test(name))
  const hasDates = names.includes('date') || names.includes('archive')
  const all: Archive[] = ['type', 'year', 'month', 'day']
  return all.filter((archive) => (archive === 'type' ? hasType : hasDates))
}
