import { loadProvider } from '../providers/load.js'
import type { FeedbackStore } from './store.js'

/** Opens a site's inbox. Nothing is created until the first submission. */
export async function openStore(siteDir: string): Promise<FeedbackStore> {
  // Loaded on demand, so that a build never needs SQLite's native library.
  const { openSqliteStore } = await import('./sqlite-store.js')
  return loadProvider(siteDir, 'feedback', await openSqliteStore(siteDir), [
    'add',
    'list',
    'setStatus',
    'delete',
    'close',
  ])
}
