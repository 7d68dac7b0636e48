import { appendFileSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const GITIGNORE = `_site/
.cache/
node_modules/

# Readers' feedback and your passwords are private. Back them up some other way.
/data/
.env

# A host builds the site with this copy of Parboil, so Git must keep it.
!/vendor/
!/vendor/parboil-*.tgz
`

const bare = (line: string): string => line.trim().replace(/^\/|\/$/g, '')

/** Adds to a site's .gitignore what it lacks. */
export function completeGitignore(siteDir: string): void {
  const path = join(siteDir, '.gitignore')
  if (!existsSync(path)) return appendFileSync(path, GITIGNORE)
  const text = readFileSync(path, 'utf8')
  const present = text.split('\n').map(bare)
  const missing = GITIGNORE.split('\n').filter(
    (it) => /^[^#]/.test(it) && !present.includes(bare(it)),
  )
  const end = text.includes('\r\n') ? '\r\n' : '\n'
  if (missing.length > 0) appendFileSync(path, ['', ...missing, ''].join(end))
}
