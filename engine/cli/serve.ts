import { join } from 'node:path'
import { createFeedbackHandler } from '../feedback/handler.js'
import { openStore } from '../feedback/open-store.js'
import { followBuiltSite } from '../serve/built-site.js'
import { startServer } from '../serve/server.js'
import { staticFiles } from '../serve/static-files.js'
import { stopSignal } from '../serve/stop-signal.js'
import { portFlag, siteFolder, textFlag } from './arguments.js'
import type { Command } from './command.js'

export default {
  help: `Usage: parboil serve [SITE] [--port N] [--host H]

Serve the built site in SITE/_site, and keep readers' feedback in SITE/data/feedback.db.
A new build shows without a restart.

  --port N  The port (default 8080; 0 picks a free one)
  --host H  The address (default 127.0.0.1, this computer only; 0.0.0.0 lets others in)`,
  flags: { port: { type: 'string' }, host: { type: 'string' } },
  maxPositionals: 1,

  async run(args) {
    const port = portFlag(args) ?? 8080
    const host = textFlag(args, 'host') ?? '127.0.0.1'
    const siteDir = siteFolder(args.positionals[0])
    const outDir = join(siteDir, '_site')
    const site = followBuiltSite(outDir)
    const store = await openStore(siteDir)
    try {
      const server = await startServer({
        basePath: () => site().basePath,
        files: staticFiles(outDir),
        feedback: createFeedbackHandler({ site, store }),
        host,
        port,
      })
      const stopped = stopSignal()
      console.log(`Serving at ${server.url}\nPress Ctrl+C to stop.`)
      await stopped
      await server.close()
    } finally {
      await store.close()
    }
  },
} satisfies Command
