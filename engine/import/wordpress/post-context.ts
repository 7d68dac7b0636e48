import { groupBy } from '../../site/order.js'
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
    function part(id: string, type: string): Item | undefined {
      const item = survey.shared(id)
      return item?.type === type && mayShow(post, item, survey) ? item : undefined
    }
    return {
      attachment: (id) => survey.attachments.get(id),
      ownAttachments: () => byParent.get(post.id) ?? [],
      recipe: (id) => part(id, 'wprm_recipe'),
      block: (id) => part(id, 'wp_block')?.content,
      address: (url) => link(url, post.link, note),
      note,
    }
  }
}
