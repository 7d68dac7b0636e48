import { join } from 'node:path'
import { OUT_FOLDER } from '../../common/folders.js'
import { UsageError } from '../../common/problems.js'
import { followBuiltSite } from '../../feedback/endpoint/built-site.js'
import { createFeedbackHandler } from '../../feedback/endpoint/handler.js'
import { type Notices, openNotices } from '../../feedback/notices/notices.js'
import { openStore } from '../../feedback/store/open-store.js'
import { createAdmin } from '../../server/admin/admin.js'
import { greet } from '../../server/admin/greeting.js'
import { createRebuilder } from '../../server/admin/rebuild.js'
import { builtRedirects, withRedirects } from '../../server/redirects.js'
import { startServer } from '../../server/server.js'
import { staticFiles } from '../../server/static-files.js'
import { stopSignal } from '../../server/stop-signal.js'
import { portFlag, siteFolder, textFlag } from '../arguments.js'
import type { Command } from '../command.js'

export default {
  help: `Usage: parboil serve [SITE] [--port N] [--host H]

Serve the built site in SITE/_site, and keep readers' feedback in SITE/data/feedback.db.
A new build shows without a restart. With a password in the variable PARBOIL_ADMIN_PASSWORD,
the inbox is at /_admin/.

  --port N  The port (default: the PORT variable, else 8080; 0 picks a free one)
  --host H  The address (default 127.0.0.1, this computer only; 0.0.0.0 lets others in)`,
  flags: { port: { type: 'string' }, host: { type: 'string' } },
  maxPositionals: 1,

  async run(args) {
    const port = portFlag(args) ?? portFromEnvironment() ?? 8080
    const host = textFlag(args, 'host') ?? '127.0.0.1'
    const siteDir = siteFolder(args.positionals[0])
    const outDir = join(siteDir, OUT_FOLDER)
    const site = followBuiltSite(outDir)
    const files = withRedirects(staticFiles(outDir), builtRedirects(outDir))
    const password = passwordFromEnvironment()
    const store = await openStore(siteDir)
    let notices: Notices | undefined
    try {
      notices = await openNotices({ site, store })
      const server = await startServer({
        basePath: () => site().basePath,
        files,
        admin: password
          ? createAdmin({
              siteDir,
              site,
              store,
              access: { password },
              rebuilder: createRebuilder(siteDir),
            })
          : undefined,
        feedback: createFeedbackHandler({ site, store, notices }),
        published: true,
        host,
        port,
      })
      const stopped = stopSignal()
      console.log(`Serving at ${server.url}\nPress Ctrl+C to stop.`)
      void greet(store, files, password && server.url)
      await stopped
      await server.close()
    } finally {
      await notices?.close()
      await store.close()
    }
  },
} satisfies Command

function portFromEnvironment(): number | undefined {
  const text = process.env.PORT?.trim()
  if (!text) return undefined
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text)
  throw new UsageError(`The PORT variable must be a number from 0 to 65535, not "${text}".`)
}

function passwordFromEnvironment(): string | undefined {
  const password = process.env.PARBOIL_ADMIN_PASSWORD?.trim()
  if (password && password.length < 12) {
    console.warn('Warning: PARBOIL_ADMIN_PASSWORD is easy to guess. Use 12 characters or more.')
  }
  return password
}
