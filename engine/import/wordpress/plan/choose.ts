import { counted } from '../../../common/counted.js'
import type { Notes } from '../../notes.js'
import type { ExportIndex, Stub } from '../wxr/export-index.js'
import { webAddress } from '../wxr/old-site.js'
import { isCard, isDelicious } from '../wxr/recipe-items.js'
import { mayShow, parentOf } from '../wxr/visibility.js'

const INTERNAL =
  /^(attachment|revision|nav_menu_item|custom_css|customize_changeset|oembed_cache|user_request|mv_create|wp_.*)$/
const NO_POST = /^(trash|auto-draft|inherit)$/

const DESIGN = /^(custom_css|wp_(template|template_part|navigation))$/

/** WordPress links to a post that has no page of its own as `?post_type=…&p=…`. */
function hasOwnPage({ link, type, status }: Stub): boolean {
  const url = webAddress(link)
  return status === 'publish' && url !== null && (!url.search || url.searchParams.has(type))
}

/** Whether a recipe lives on in WP Recipe Maker, or repeats a WPZOOM card within its post. */
function isCopy(recipe: Stub, survey: ExportIndex): boolean {
  if (survey.recipeId(recipe.id) !== recipe.id) return true
  return (
    recipe.type === 'wpzoom_rcb' && survey.withWpzoomCard.has(parentOf(recipe, survey)?.id ?? '')
  )
}

/** The items that become Markdown files. A recipe that no post shows becomes one too. */
export function choosePosts(survey: ExportIndex, notes: Notes): Stub[] {
  const live = survey.stubs.filter((it) => !INTERNAL.test(it.type) && !NO_POST.test(it.status))
  const types = new Set(['post', 'page', ...live.filter(hasOwnPage).map(({ type }) => type)])
  const skipped = new Map<string, number>()
  const isShown = (recipe: Stub): boolean =>
    (survey.shownIn.get(recipe.id) ?? [])
      .flatMap((id) => survey.byId.get(id) ?? [])
      .filter(({ type }) => type === 'wp_block' || (types.has(type) && type !== recipe.type))
      .some((post) => mayShow(post, recipe, survey))
  const chosen = live.filter((stub) => {
    const { type } = stub
    if (isCard(stub)) return !isShown(stub) && !isCopy(stub, survey)
    if (isDelicious(stub)) return true
    if (!types.has(type)) skipped.set(type, (skipped.get(type) ?? 0) + 1)
    return types.has(type)
  })
  for (const [type, count] of skipped) {
    notes.add(
      `Left out: ${counted(count, 'item')} of the type "${type}", which has no public pages.`,
    )
  }
  if (survey.withWpzoomCard.size > 0) {
    notes.add('Votes that WPZOOM took without a comment are not in the export.')
  }
  if (survey.stubs.some(({ type }) => DESIGN.test(type))) {
    notes.add('Left out: Additional CSS, and templates and menus made in the Site Editor.')
  }
  return chosen
}
