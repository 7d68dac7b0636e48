import { isEnginePath } from '../../../site/addresses/reserved.js'
import type { Site } from '../../../site/site.js'
import { fold } from '../../../site/source/site-files.js'
import { uploadFinder } from '../pictures/originals.js'
import type { ExportIndex, Stub } from '../wxr/export-index.js'
import { webAddress } from '../wxr/old-site.js'
import { isDraft, parentOf } from '../wxr/visibility.js'
import { formerPaths, oldPathOf, queryOf } from './old-paths.js'
import type { Plan, Planned } from './plan.js'

/** These step aside for an alias, and are worth more than the page of a meal-plan.pdf. */
const THEME_PAGES = ['/meal-plan/', '/saved/', '/shopping-list/']

/**
 * Gives each post the addresses that led to it or to a part of it. Each post's own address comes
 * before any that another post once had. A draft's aliases are published only with it.
 */
export function addAliases(posts: Planned[], site: Site, survey: ExportIndex): Plan['noteUpload'] {
  const { settings } = site
  const stated = site.posts.flatMap(({ aliases }) => aliases)
  const taken = new Set([...site.routes.keys(), ...site.redirects.keys(), ...stated].map(fold))
  function add({ entry }: Planned, path: string | null): boolean {
    if (!path || taken.has(fold(path)) || isEnginePath(path)) return false
    taken.add(fold(path))
    entry.aliases.push(path)
    return true
  }
  const open = posts.filter(({ entry }) => !entry.draft)
  for (const post of open) {
    // With %type%, the address depends on whether the body turns out to hold a recipe.
    const isUnsure = settings.permalink.includes('%type%') && post.entry.type !== 'page'
    if (isUnsure) taken.delete(fold(post.path))
    if (add(post, post.oldPath) && isUnsure) post.path = post.oldPath ?? post.path
  }
  for (const post of open) {
    for (const path of formerPaths(post.stub, post.oldPath ?? '')) add(post, path)
  }
  const byId = new Map(open.map((post) => [post.stub.id, post]))
  for (const recipe of survey.stubs.filter(
    (it) => it.type === 'wprm_recipe' && !isDraft(it, survey),
  )) {
    const ids = [parentOf(recipe, survey)?.id ?? '', ...(survey.shownIn.get(recipe.id) ?? [])]
    const [post] = ids.flatMap((id) => byId.get(id) ?? [])
    if (post) add(post, oldPathOf(recipe, survey, settings))
  }
  for (const post of posts)
    if (post.entry.draft && post.oldPath !== post.path) add(post, post.oldPath)

  for (const post of posts) {
    const { stub, oldPath } = post
    taken.add(fold(post.path))
    add(post, queryOf(stub))
    if (stub.id) add(post, `/?p=${stub.id}`)
    if (stub.id && stub.type === 'page') add(post, `/?page_id=${stub.id}`)
    for (let page = 2; oldPath && page <= stub.pages; page++) {
      add(post, `${oldPath.replace(/\/$/, '')}/${page}/`)
    }
  }

  function addAttachment(post: Planned, attachment: Stub): void {
    const path = oldPathOf(attachment, survey, settings)
    if (path && !THEME_PAGES.includes(path)) add(post, path)
    add(post, `/?attachment_id=${attachment.id}`)
  }
  const find = uploadFinder(survey)
  function uploadName(written: string): string {
    const url = webAddress(written, survey.home)
    return (url && find(url)?.name) ?? ''
  }
  // The address of a hidden post's attachment holds that post's slug, so no other post gets it.
  const unattached = new Map<string, Stub>()
  for (const stub of survey.stubs.filter((it) => it.type === 'attachment')) {
    const [post, name] = [byId.get(stub.parent), uploadName(stub.attachmentUrl || stub.guid)]
    if (stub.status === 'private' || stub.status === 'trash') continue
    if (post) addAttachment(post, stub)
    else if (name && !Number(stub.parent)) unattached.set(name, stub)
  }
  return (post, url) => {
    const attachment = post.entry.draft ? undefined : unattached.get(uploadName(url))
    if (attachment && post.stub.status === 'publish') addAttachment(post, attachment)
  }
}
