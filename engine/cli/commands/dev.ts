import { createFeedbackHandler } from '../../feedback/endpoint/handler.js'
import { type Notices, openNotices } from '../../feedback/notices/notices.js'
import { openStore } from '../../feedback/store/open-store.js'
import { createAdmin } from '../../server/admin/admin.js'
import { greet } from '../../server/admin/greeting.js'
import { writeRoutes, type WriteTools } from '../../server/admin/write/write.js'
import { DevSite } from '../../server/dev/dev-site.js'
import { devFiles } from '../../server/dev/files.js'
import { watchSite } from '../../server/dev/watch.js'
import { startServer } from '../../server/server.js'
import { stopSignal } from '../../server/stop-signal.js'
import { portFlag, siteFolder } from '../arguments.js'
import type { Command } from '../command.js'
import { reportOf } from '../inspect/report.js'
import { newRecipe } from '../scaffold/recipe.js'

const toolsFor = (siteDir: string): WriteTools => ({
  newRecipe: (title) => newRecipe(title, siteDir).files,
  importPage: async (url) =>
    (await import('../../import/web/import-page.js')).importPage(url, siteDir),
  understand: (site, post) => reportOf(site, post, 1, 'original'),
})

export default {
  help: `Usage: parboil dev [SITE] [--port N]

Preview the site on this computer, drafts included. The browser follows every change that you
save, and shows any mistake until it is fixed. Nothing is written to _site.
The dashboard at /_admin/ has an editor, the main settings and readers' feedback.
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
    const feedbackSite = async () => (await site.current()).feedback
    let notices: Notices | undefined
    try {
      notices = await openNotices({ site: feedbackSite, store, isPreview: true })
      await site.current()
      const files = devFiles(site)
      const server = await startServer({
        basePath: () => site.basePath,
        files,
        admin: createAdmin({
          siteDir,
          site: feedbackSite,
          store,
          access: { write: writeRoutes(site, toolsFor(siteDir)) },
        }),
        feedback: createFeedbackHandler({ site: feedbackSite, store, notices }),
        host: '127.0.0.1',
        port,
      })
      const stopped = stopSignal()
      console.log(
        `Previewing at ${server.url}\nAdd ?templates to an address to see what made that page.\nPress Ctrl+C to stop.`,
      )
      void greet(store, files, server.url)
      await stopped
      await server.close()
    } finally {
      stopWatching()
      await notices?.close()
      await store.close()
      await site.close()
    }
  },
} satisfies Command
