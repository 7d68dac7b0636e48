import { escapeHtml } from '../../../common/escape.js'
import { CARD } from '../../markdown/raw.js'
import { htmlToText } from '../../markdown/text.js'
import { besideCard } from '../../recipe/as-prose.js'
import { hasLines, type Recipe } from '../../recipe/model.js'
import { writeFurtherRecipe, writeRecipe } from '../../recipe/write.js'
import type { Convert } from '../../markdown/convert.js'
import type { Item, PostContext } from '../wxr/item.js'
import { metaOf } from './stored.js'

const MARK = new RegExp(`${CARD}(\\d+)${CARD}`, 'g')

/** The HTML that holds the place of a post's nth recipe, from 0. */
export const markHtml = (index: number): string => `<hr data-card="${index}">`

/** The recipe that gives the front matter, with the terms of all. */
function withAllTerms(main: Recipe, all: Recipe[]): Recipe {
  const terms = (key: 'category' | 'cuisine' | 'tags') =>
    [main, ...all].flatMap((it) => it[key] ?? [])
  return { ...main, category: terms('category'), cuisine: terms('cuisine'), tags: terms('tags') }
}

/** Whether a post has a picture already, in any size. */
const isIn = ({ content }: Item, url: string): boolean =>
  content.includes(`src="${url.replace(/(-scaled)?\.\w+$/, '')}`)

/** Whether blocks would be read as more of the list before them. */
function joinsList(blocks: string[]): boolean {
  const [first] = blocks
  if (first === undefined || /^## (Equipment|Ingredients)$/.test(first)) return false
  const text = blocks.find((block) => !block.startsWith('#')) ?? ''
  return !first.startsWith('## ') || /^(\d|\W*step)/i.test(text)
}

/**
 * Puts recipes at their marks. One within a list, quotation or table comes after that. The front
 * matter is that of the post's `own` recipe, or else of the first.
 */
export function placeCards(
  blocks: string[],
  { recipes, own }: { recipes: Recipe[]; own?: Recipe },
  post: Item,
  context: PostContext,
  convert: Convert,
): { body: string[]; fields: Record<string, unknown> | null } {
  const recipesIn = (block: string) =>
    [...block.matchAll(MARK)].flatMap(([, at]) => recipes[Number(at)] ?? [])
  const shown = blocks.flatMap(recipesIn)
  const main = own ?? shown[0]
  const body: string[] = []
  let fields: Record<string, unknown> | null = null
  /** Where a card's last list ends, if no heading of its own follows that. */
  const openEnds: number[] = []
  const isShielded = shown.some(({ ingredients }) => hasLines(ingredients))
  const add = (prose: string[]) => body.push(...(isShielded ? prose.map(besideCard) : prose))

  for (const block of blocks) {
    const rest = block.includes(CARD)
      ? block
          .replace(MARK, '')
          .replace(/\n+(?=\n<\/)/g, '')
          .trim()
      : block
    if (rest) add([rest])
    for (const recipe of recipesIn(block)) {
      const { title, image } = recipe
      const isTitled =
        recipe === shown[0] && title.toLowerCase() === htmlToText(post.title).toLowerCase()
      if (!isTitled) add(convert(`<h2>${escapeHtml(title)}</h2>`))
      // The post's featured image takes the place in front matter.
      const featured = context.attachment(metaOf(post, '_thumbnail_id'))?.url ?? image
      if (image && (recipe !== main || (image !== featured && !isIn(post, image)))) {
        add(convert(`<img src="${escapeHtml(image)}" alt="">`))
      }
      const written =
        recipe === main
          ? writeRecipe(withAllTerms(main, shown), context, convert)
          : writeFurtherRecipe(recipe, convert)
      if (recipe === main) fields = written.fields
      body.push(...written.blocks)
      if (written.isOpen) openEnds.unshift(body.length)
    }
  }
  if (shown.length > 1) {
    context.note(
      'This post has several recipes. They scale together, from the servings of the first.',
    )
  }
  for (const end of openEnds) if (joinsList(body.slice(end))) body.splice(end, 0, '## Notes')
  return { body, fields }
}
