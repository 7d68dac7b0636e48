import { closeSync, existsSync, mkdirSync, openSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import Sqlite, { type Database } from 'libsql'
import { z } from 'zod'
import { codeOf, messageOf, SiteError, siteError } from '../../common/problems.js'
import { DATABASE_FILE, migrate } from './sqlite-schema.js'

const LOCK_ATTEMPTS = 60
const LOCK_PAUSE_MS = 50

const MOVED =
  "The site's folder was moved or replaced, and the inbox went with it. " +
  'Stop the server, and start it again where the site is now.'

interface SqliteFile {
  exists(): boolean
  /** Creates and migrates the file as needed. `work` is tried again while the file is locked. */
  use<Result>(work: (database: Database) => Result): Promise<Result>
  close(): void
}

/**
 * There is no write-ahead log, so between submissions the one file is the whole inbox. If its
 * owner moves or restores it while a server runs, the connection follows the path.
 */
export function sqliteFile(siteDir: string): SqliteFile {
  const path = resolve(siteDir, DATABASE_FILE)
  const siteInode = () => statSync(siteDir, { bigint: true, throwIfNoEntry: false })?.ino
  const openedIn = siteInode()
  const exists = () => {
    try {
      return statSync(path, { throwIfNoEntry: false }) !== undefined
    } catch (error) {
      throw siteError(DATABASE_FILE, explain(error))
    }
  }
  let connection: { database: Database; inode: bigint } | undefined

  function close(): void {
    connection?.database.close()
    connection = undefined
  }

  function connect(): Database {
    if (!existsSync(path)) {
      if (siteInode() !== openedIn) throw siteError(DATABASE_FILE, MOVED)
      mkdirSync(dirname(path), { recursive: true })
      closeSync(openSync(path, 'a', 0o600))
    }
    const inode = statSync(path, { bigint: true }).ino
    if (connection?.inode !== inode) {
      close()
      connection = { database: new Sqlite(path), inode }
      connection.database.exec('PRAGMA synchronous = EXTRA; PRAGMA secure_delete = ON')
    }
    migrate(connection.database)
    return connection.database
  }

  async function use<Result>(work: (database: Database) => Result): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return work(connect())
      } catch (error) {
        // libsql leaves a failed statement active, which would keep later locks from being freed.
        close()
        if (error instanceof SiteError) throw error
        if (!codeOf(error)?.startsWith('SQLITE_BUSY') || attempt === LOCK_ATTEMPTS) {
          throw siteError(DATABASE_FILE, explain(error))
        }
        // SQLite's own wait would stop the server from serving pages.
        await setTimeout(LOCK_PAUSE_MS)
      }
    }
  }

  return { exists, use, close }
}

function explain(error: unknown): string {
  const code = codeOf(error) ?? ''
  if (code.startsWith('SQLITE_BUSY')) return 'Another program has locked this file. Close it there.'
  if (/^SQLITE_(NOTADB|CORRUPT)/.test(code) || error instanceof z.ZodError) {
    return 'This file is damaged. Restore a backup, or move it away to start an empty inbox.'
  }
  return (
    `This file cannot be used (${messageOf(error)}). ` +
    'Check that the disk has room and that you may write to the data folder.'
  )
}
