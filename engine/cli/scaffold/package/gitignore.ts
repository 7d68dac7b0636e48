import { appendFileSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const MADE = ['_site/', '.cache/', 'node_modules/']

/** The inbox, passwords, and the exports and backups that hold readers' email addresses. */
const PRIVATE = [
  '/data/',
  '.env',
  '.env.*',
  '/*.csv',
  '/*.xml',
  '/inbox.json',
  '/feedback-backup.*',
]

/** What belongs neither in a repository nor in an image. */
export const IGNORED = [...MADE, ...PRIVATE]

export const GITIGNORE = `${MADE.join('\n')}

# Readers' feedback, exports and your passwords are private. Back them up some other way.
${PRIVATE.join('\n')}

# A host builds the site with this copy of Parboil, so Git must keep it.
!/vendor/
!/vendor/parboil-*.tgz
`

/** A pattern without the slashes at its ends. */
export const bare = (line: string): string => line.trimEnd().replace(/^\/|\/$/g, '')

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
