import { loadProvider } from '../../bundler/load-provider.js'
import type { FeedbackStore } from './store.js'

/** Opens a site's inbox: PostgreSQL if `DATABASE_URL` is set, else a SQLite file. */
export async function openStore(siteDir: string): Promise<FeedbackStore> {
  const url = process.env.DATABASE_URL?.trim()
  // Loaded on demand, so that a build needs neither database's library.
  const builtIn = url
    ? await (await import('./postgres-store.js')).openPostgresStore(url)
    : await (await import('./sqlite-store.js')).openSqliteStore(siteDir)
  return loadProvider(siteDir, 'feedback', builtIn, ['add', 'list', 'setStatus', 'delete', 'close'])
}
