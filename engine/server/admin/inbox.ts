import { Hono } from 'hono'
import { counted } from '../../common/counted.js'
import { isError, problemsOf, SiteError } from '../../common/problems.js'
import { inboxItems, postsById, STATES } from '../../feedback/moderation/inbox.js'
import { moderate, type Outcome, reply } from '../../feedback/moderation/moderate.js'
import type { FeedbackStore } from '../../feedback/store/store.js'
import { listContent } from '../../site/source/files.js'
import { type AdminEnv, formOf, noticesOf, paged } from './context.js'
import type { Rebuilder } from './rebuild.js'
import type { Notice } from './screens.js'

export interface InboxOptions {
  siteDir: string
  store: FeedbackStore
  /** `dev` has none, since it follows the review files by itself. */
  rebuilder?: Rebuilder
}

const DONE = {
  approve: 'Approved',
  reject: 'Rejected',
  delete: 'Deleted',
  handle: 'Marked as handled:',
  reply: 'Replied to',
}

const isAction = (name: string): name is keyof typeof DONE => Object.hasOwn(DONE, name)

const failure = (text: string): Notice => ({ text, isError: true })

export function inboxRoutes({ siteDir, store, rebuilder }: InboxOptions): Hono<AdminEnv> {
  const app = new Hono<AdminEnv>()

  app.get('/', async (c) => {
    const { status = 'pending', form = '', recipe = '' } = c.req.query()
    const filter = { status, form, recipe }
    const submissions = await store.list()
    const chosen = inboxItems(submissions, c.var.site, siteDir, { form, recipe }).reverse()
    const inState = (state: string) => chosen.filter((it) => !state || it.state === state)
    const posts = postsById(c.var.site)
    const recipes = [...new Set(submissions.flatMap((it) => it.recipe ?? []))]
      .map((id) => ({ id, title: posts.get(id)?.title ?? id }))
      .sort((a, b) => a.title.localeCompare(b.title))
    const inbox = {
      ...paged(c, inState(status), filter),
      filter,
      counts: Object.fromEntries([...STATES, ''].map((it) => [it, inState(it).length])),
      forms: [...new Set(submissions.map((it) => it.form))].sort(),
      recipes,
      query: `?${new URLSearchParams({ ...filter, page: c.req.query('page') ?? '1' })}`,
    }
    return c.var.show('inbox', inbox, { notices: rebuilder?.notices() })
  })

  async function act(action: keyof typeof DONE, ids: string[], text: string): Promise<Outcome> {
    // With only _site/ here, a build would replace the site with an empty one.
    const lacking = rebuilder ? listContent(siteDir).problems.filter(isError) : []
    if (lacking.length > 0) throw new SiteError(lacking)
    return action === 'reply'
      ? reply(siteDir, store, ids, text)
      : moderate(siteDir, store, action, ids)
  }

  app.post('/', async (c) => {
    const form = await formOf(c)
    const [action, text] = [form.get('action') ?? '', form.get('text') ?? '']
    const ids = form.getAll('id').filter(Boolean)
    const back = new URL(c.req.url).search
    if (!isAction(action) || ids.length === 0) {
      return c.var.goTo(back, [failure('Tick some items first, then say what to do with them.')])
    }
    const { count, files, problems } = await act(action, ids, text).catch((error: unknown) => {
      return { count: 0, files: [], problems: problemsOf(error, 'The inbox') }
    })
    if (files.length > 0) rebuilder?.start()
    const isReplyLost = text.trim() && (action !== 'reply' || count === 0)
    // The next item takes the place of the one that left the list. Problems are told at the top.
    const place = problems.length === 0 && !isReplyLost ? Number(form.get('place')) : 0
    return c.var.goTo(place ? `${back}#item-${place}` : back, [
      ...(count > 0 ? [{ text: `${DONE[action]} ${counted(count, 'item')}.` }] : []),
      ...noticesOf(problems),
      ...(isReplyLost ? [failure(`Your reply was not saved:\n${text}`)] : []),
    ])
  })
  return app
}
