import { readdirSync } from 'node:fs'
import { join } from 'node:path'

export type ArchiveKind = 'type' | 'year' | 'month' | 'day'

function templateNames(siteDir: string): string[] {
  try {
    return readdirSync(join(siteDir, 'theme')).flatMap(
      (file) => /^(.*)\.[jt]s$/.exec(file)?.[1] ?? [],
    )
  } catch {
    return []
  }
}

/** The archives that a site gets when site.yml names none: those that it has a template for. */
export function defaultArchives(siteDir: string, hasFrontPage: boolean): ArchiveKind[] {
  const names = templateNames(siteDir)
  const hasType = hasFrontPage || names.some((name) => /^archive(-|$)/.test(name))
  const hasDates = names.includes('date') || names.includes('archive')
  const all: ArchiveKind[] = ['type', 'year', 'month', 'day']
  return all.filter((archive) => (archive === 'type' ? hasType : hasDates))
}
