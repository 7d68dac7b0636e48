import { createFeedbackHandler } from '../../feedback/endpoint/handler.js'
import { openStore } from '../../feedback/store/open-store.js'
import { DevSite } from '../../server/dev/dev-site.js'
import { devFiles } from '../../server/dev/files.js'
import { watchSite } from '../../server/dev/watch.js'
import { startServer } from '../../server/server.js'
import { stopSignal } from '../../server/stop-signal.js'
import { portFlag, siteFolder } from '../arguments.js'
import type { Command } from '../command.js'

export default {
  help: `Usage: parboil dev [SITE] [--port N]

Preview the site on this computer, drafts included. The browser follows every change that you
save, and shows any mistake until it is fixed. Nothing is written to _site.
Add ?templates to any address to see which template and parts made that page.

  --port N  The port (default 8080; 0 picks a free one)`,
  flags: { port: { type: 'string' } },
  maxPositionals: 1,

  async run(args) {
    const port = portFlag(args) ?? 8080
    const siteDir = siteFolder(args.positionals[0])
    const site = new DevSite(siteDir)
    const stopWatching = watchSite(siteDir, (files) => site.refresh(files))
    const store = await openStore(siteDir)
    try {
      await site.current()
      const server = await startServer({
        basePath: () => site.basePath,
        files: devFiles(site),
        feedback: createFeedbackHandler({
          site: async () => (await site.current()).feedback,
          store,
        }),
        host: '127.0.0.1',
        port,
      })
      const stopped = stopSignal()
      console.log(
        `Previewing at ${server.url}\nAdd ?templates to an address to see what made that page.\nPress Ctrl+C to stop.`,
      )
      await stopped
      await server.close()
    } finally {
      stopWatching()
      await store.close()
      await site.close()
    }
  },
} satisfies Command
