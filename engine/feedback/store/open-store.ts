import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { loadProvider } from '../../bundler/load-provider.js'
import { counted } from '../../common/counted.js'
import { formatProblem } from '../../common/problems.js'
import { DATABASE_FILE } from './sqlite-schema.js'
import type { FeedbackStore, Submission } from './store.js'

// Loaded on demand, so that a build needs neither database's library.
const openSqlite = async (siteDir: string) =>
  (await import('./sqlite-store.js')).openSqliteStore(siteDir)
const openPostgres = async (url: string) =>
  (await import('./postgres-store.js')).openPostgresStore(url)

async function listSqlite(siteDir: string): Promise<Submission[]> {
  const store = await openSqlite(siteDir)
  return store.list().finally(() => store.close())
}

/** Says so if the SQLite file holds submissions that the database in use lacks. */
async function warnOfIgnoredFile(siteDir: string, inUse: FeedbackStore): Promise<void> {
  if (!existsSync(join(siteDir, DATABASE_FILE))) return
  const warn = (message: string) =>
    console.error(formatProblem({ level: 'warning', file: DATABASE_FILE, message }))
  const held = await listSqlite(siteDir).catch(() => null)
  if (!held) return warn('This file cannot be read. It is not used, since DATABASE_URL is set.')
  const moved = new Set(held.length > 0 ? (await inUse.list()).map(({ id }) => id) : [])
  const left = held.filter(({ id }) => !moved.has(id))
  if (left.length === 0) return
  warn(
    `This SQLite file is ignored, since DATABASE_URL is set, but holds ${counted(left.length, 'submission')} that PostgreSQL lacks. ` +
      'Without DATABASE_URL, run "parboil feedback export --format json > inbox.json". ' +
      'With it, run "parboil feedback import inbox.json". Then move this file away.',
  )
}

/** Opens a site's inbox: PostgreSQL if `DATABASE_URL` is set, else a SQLite file. */
export async function openStore(
  siteDir: string,
  { isImport = false } = {},
): Promise<FeedbackStore> {
  const url = process.env.DATABASE_URL?.trim()
  const builtIn = await (url ? openPostgres(url) : openSqlite(siteDir))
  // An import is the very cure that the warning names.
  if (url && !isImport) await warnOfIgnoredFile(siteDir, builtIn)
  return loadProvider(siteDir, 'feedback', builtIn, ['add', 'list', 'setStatus', 'delete', 'close'])
}
