import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { shortHash } from '../../../common/hash.js'
import { problemsOf, siteError } from '../../../common/problems.js'
import { MARKDOWN_EXTENSION } from '../../../content/file-name.js'
import type { SitePost } from '../../../site/post.js'
import type { Site } from '../../../site/site.js'
import type { DevSite } from '../../dev/dev-site.js'
import { type AdminContext, type AdminEnv, formOf, noticesOf, paged } from '../context.js'
import type { Notice, Opened, Understood } from '../screens.js'
import { createFile, openFile, pathInContent } from './content-file.js'
import { addPhoto, MAX_PHOTO_MB } from './photo.js'
import { listPosts, matches, missingPost } from './posts.js'
import { withDraft } from './publish.js'
import { settingsRoutes } from './settings.js'

/** What the editor shares with the commands `new`, `import` and `inspect`. */
export interface WriteTools {
  newRecipe(title: string): Record<string, string>
  importPage(url: string): Promise<{ recipes: string[]; notes: { lines(): string[] } }>
  understand(site: Site, post: SitePost): Understood
}

const TOO_BIG = `That is over the limit of ${MAX_PHOTO_MB} MB, so nothing was saved.`

const editPath = (file: string): string => `edit/?${new URLSearchParams({ file })}`

function fileOf({ req }: AdminContext): string {
  const file = req.query('file') ?? ''
  if (MARKDOWN_EXTENSION.test(file)) return file
  throw siteError(file, 'This is not a Markdown file.')
}

/** The list of posts, the editor and the settings. */
export function writeRoutes(dev: DevSite, tools: WriteTools): Hono<AdminEnv> {
  const { siteDir } = dev
  const app = new Hono<AdminEnv>()
  const settings = async () => (await dev.current()).site.settings

  async function open(file: string): Promise<Opened> {
    const preview = await dev.current()
    const { site } = preview
    const own = preview.source.content.filter((it) => it.file === file)
    const [listed = missingPost(file)] = listPosts(preview, own).posts
    const { text, version } = openFile(siteDir, file, site.settings.language)
    const post = site.byFile.get(file)
    const recipe = post?.recipe ? tools.understand(site, post) : null
    return { ...listed, text, version, url: post?.url ?? null, isDraft: !!post?.draft, recipe }
  }

  /** Gives the new files, and what needs a look in them. */
  async function start(title: string): Promise<{ files: string[]; notes: string[] }> {
    if (/^https?:\/\//i.test(title)) {
      // The importer would follow a link to anywhere in the site.
      for (const folder of ['content/recipes', 'content/uploads']) pathInContent(siteDir, folder)
      const { recipes, notes } = await tools.importPage(title)
      return { files: recipes, notes: notes.lines() }
    }
    const [[file, text] = ['', '']] = Object.entries(tools.newRecipe(title))
    createFile(siteDir, file, withDraft(file, text, true, await settings()))
    return { files: [file], notes: [] }
  }

  const onError = (c: AdminContext) => c.json({ notices: [{ text: TOO_BIG, isError: true }] }, 413)
  app.use(bodyLimit({ maxSize: MAX_PHOTO_MB * 1e6, onError }))

  app.get('/recipes/', async (c) => {
    const filter = { q: c.req.query('q') ?? '', show: c.req.query('show') ?? '' }
    const { posts, problems } = listPosts(await dev.current())
    const shown = posts.filter((post) => matches(post, filter))
    return c.var.show('posts', { ...paged(c, shown, filter), filter, problems })
  })

  app.post('/recipes/', async (c) => {
    const title = (await formOf(c)).get('title')?.trim() ?? ''
    try {
      const { files, notes } = await start(title)
      dev.refresh(files)
      const [file, another] = files
      const notices = notes.length > 0 ? [{ text: notes.join('\n') }] : []
      return c.var.goTo(file && !another ? editPath(file) : 'recipes/', notices)
    } catch (error) {
      return c.var.goTo('recipes/', noticesOf(problemsOf(error, 'New recipe')))
    }
  })

  app.get('/edit/', async (c) => {
    const opened = await open(fileOf(c))
    // Many sites take turns at one port, and so share its storage.
    const storageKey = `parboil-admin:1:${shortHash(siteDir)}:${opened.file}`
    return c.var.show('edit', { opened, storageKey })
  })

  app.post('/edit/', async (c) => {
    const [file, form, known] = [fileOf(c), await formOf(c), await settings()]
    const [typed, draft] = [form.get('text'), form.get('draft')]
    if (typed === null) throw siteError(file, 'The text did not arrive, so nothing was saved.')
    const old = openFile(siteDir, file, known.language)
    if (form.get('version') !== old.version) {
      return c.json({ conflict: { text: old.text, version: old.version } }, 409)
    }
    const notices: Notice[] = []
    let text = typed
    try {
      if (draft) text = withDraft(file, typed, draft === 'true', known)
      if (draft) notices.push({ text: 'Done. Readers see the change when the site is next built.' })
    } catch (error) {
      notices.push(...noticesOf(problemsOf(error, file)))
    }
    const bytes = old.bytesWith(text)
    old.save(bytes)
    dev.refresh([file])
    // The file may change again while the preview is made, and the next save must notice that.
    return c.json({ opened: { ...(await open(file)), text, version: shortHash(bytes) }, notices })
  })

  app.post('/photo/', async (c) => {
    const photo = { name: c.req.query('name') ?? '', bytes: Buffer.from(await c.req.arrayBuffer()) }
    return c.json(await addPhoto(siteDir, fileOf(c), photo))
  })

  return app.route('/', settingsRoutes(dev))
}
