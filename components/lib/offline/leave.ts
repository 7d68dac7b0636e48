// Browsers keep a worker for ever, even when its script is gone, so it must remove itself.
import { match, removeAll } from './cache.js'
import { isHtml } from './keep.js'
import { scope, worker } from './scope.js'

const namesWorker = async (page?: Response): Promise<boolean> =>
  Boolean(page && isHtml(page) && (await page.clone().text()).includes(`"${location.pathname}"`))

/** For a file that is gone, hosts answer 404 or 403, redirect, or send a page. */
async function isScriptGone(): Promise<boolean> {
  const script = await fetch(location.href, { cache: 'no-cache', redirect: 'manual' })
  if (script.ok) return isHtml(script)
  return script.type === 'opaqueredirect' || [403, 404, 410].includes(script.status)
}

/** An upload that deletes nothing leaves the script on the server, so the home page is asked too. */
async function hasHomeDroppedIt(): Promise<boolean> {
  if (!(await namesWorker(await match(scope)))) return false
  const home = await fetch(scope, { cache: 'no-cache', redirect: 'manual' })
  return home.ok && !(await namesWorker(home))
}

/** Leaves if the site has given the worker up. A page that names it shows that it has not. */
export async function leaveIfUnwanted(page: Response): Promise<void> {
  if (await namesWorker(page)) return
  if (!(await isScriptGone()) && !(await hasHomeDroppedIt())) return
  await worker.registration.unregister()
  await removeAll()
}
