import { readdirSync } from 'node:fs'
import { join } from 'node:path'

export type ArchiveKind = 'type' | 'year' | 'month' | 'day'

function templateNames(dir: string): string[] {
  try {
    return readdirSync(join(dir, 'theme')).flatMap((file) => /^(.*)\.[jt]s$/.exec(file)?.[1] ?? [])
  } catch {
    return []
  }
}

/** The archives that a site gets when site.yml names none: those that `themes` have a template for. */
export function defaultArchives(themes: string[], hasFrontPage: boolean): ArchiveKind[] {
  const names = themes.flatMap(templateNames)
  const hasType = hasFrontPage || names.some((name) => /^archive(-|$)/.test(name))
  const hasDates = names.includes('date') || names.includes('archive')
  const all: ArchiveKind[] = ['type', 'year', 'month', 'day']
  return all.filter((archive) => (archive === 'type' ? hasType : hasDates))
}
