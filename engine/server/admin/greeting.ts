import { printable, problemsOf } from '../../common/problems.js'
import type { FeedbackStore } from '../../feedback/store/store.js'
import { ADMIN_FOLDER, type Files, hasOwnAdmin } from '../app.js'

/** Tells the owner how much feedback waits, and where. `url` is the home page's, if there is a dashboard. */
export async function greet(store: FeedbackStore, files: Files, url?: string): Promise<void> {
  if (url && (await hasOwnAdmin(files))) {
    console.log(`The site has a page of its own at /${ADMIN_FOLDER}, so the dashboard is off.`)
  } else if (url) console.log(`Your dashboard is at ${url}${ADMIN_FOLDER}`)
  try {
    const { length } = (await store.list()).filter(({ status }) => status === 'pending')
    const where = url
      ? ''
      : ' Set PARBOIL_ADMIN_PASSWORD for the dashboard, or run "parboil feedback list".'
    if (length > 0) console.log(`Feedback waiting: ${length.toLocaleString('en')}.${where}`)
  } catch (error) {
    const [problem] = problemsOf(error, '')
    console.error(printable(`The inbox cannot be read: ${problem?.message}`))
  }
}
