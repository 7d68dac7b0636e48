import { join, resolve } from 'node:path'
import { OUT_FOLDER } from '../../common/folders.js'
import { openNotices } from '../notices/notices.js'
import { openStore } from '../store/open-store.js'
import { followBuiltSite } from './built-site.js'
import { createFeedbackHandler, type FeedbackHandler } from './handler.js'

/** The endpoint of a built site, for another server to mount. */
export async function openFeedbackHandler(
  folder = '.',
): Promise<FeedbackHandler & { close(): Promise<void> }> {
  const siteDir = resolve(folder)
  const site = followBuiltSite(join(siteDir, OUT_FOLDER))
  const store = await openStore(siteDir)
  const notices = await openNotices({ site, store }).catch(async (error) => {
    await store.close()
    throw error
  })
  const close = () => notices.close().then(() => store.close())
  return Object.assign(createFeedbackHandler({ site, store, notices }), { close })
}
