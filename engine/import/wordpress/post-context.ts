import { groupBy } from '../../site/order.js'
import { withNewFragment } from './fragments.js'
import type { Linker } from './links.js'
import type { ExportIndex } from './wxr/export-index.js'
import type { Item, PostContext } from './wxr/item.js'
import { mayShow } from './wxr/visibility.js'

/** Makes a function that gives each post its view of the rest of the export. */
export function postContexts(
  survey: ExportIndex,
  link: Linker,
): (post: Item, note: (message: string) => void) => PostContext {
  const attachments = [...survey.attachments.values()].sort((a, b) => a.order - b.order)
  const byParent = groupBy(attachments, ({ parent }) => [parent])
  return (post, note) => {
    function part(id: string, isWanted: (item: Item) => boolean): Item | undefined {
      const item = survey.shared(id)
      return item && isWanted(item) && mayShow(post, item, survey) ? item : undefined
    }
    return {
      attachment: (id) => survey.attachments.get(id),
      ownAttachments: () => byParent.get(post.id) ?? [],
      recipe: (id) => part(survey.recipeId(id), ({ type }) => type !== 'wp_block'),
      termMeta: (id, key) => survey.termMeta.get(`${id} ${key}`) ?? '',
      block: (id) => part(id, ({ type }) => type === 'wp_block')?.content,
      address: (url) => withNewFragment(link(url, post.link, note), post.content, note),
      note,
    }
  }
}
