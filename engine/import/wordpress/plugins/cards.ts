import { escapeHtml } from '../../../common/escape.js'
import { convertHtml } from '../content/convert-html.js'
import { CARD } from '../../markdown/raw.js'
import type { Handler } from '../content/shortcode-syntax.js'
import type { Recipe } from '../../recipe/model.js'
import { writeFurtherRecipe, writeRecipe, type WrittenRecipe } from '../../recipe/write.js'
import { htmlToText } from '../../markdown/text.js'
import type { Item, PostContext } from '../wxr/item.js'
import { besideCard } from '../../recipe/as-prose.js'
import { readCard } from './wprm/recipe.js'
import { readCopy } from './wprm/copy.js'
import { INLINE_SHORTCODES } from './wprm/shortcodes.js'

const COPY =
  /<!--\s*WPRM Recipe (\d+)\s*-->((?:(?!<!--\s*WPRM Recipe)[^])*?)<!--\s*End WPRM Recipe\s*-->/g
const MARK = new RegExp(`${CARD}(\\d+)${CARD}`, 'g')

/** The recipe cards of one post. Their places are marked in its HTML, and filled in its Markdown. */
export class Cards {
  private readonly found = new Map<string, { card: Recipe; item: Item | undefined }>()
  private readonly context: PostContext

  readonly shortcodes: Record<string, Handler> = {
    ...INLINE_SHORTCODES,
    'wprm-recipe': ({ attributes }) => this.mark(attributes.get('id') ?? ''),
  }

  constructor(context: PostContext) {
    this.context = context
  }

  private mark(id: string, copy?: string): string | null {
    if (this.found.has(id)) return ''
    const item = /^\d+$/.test(id) ? this.context.recipe(id) : undefined
    const read = item && readCard(item, this.context)
    const isEmpty = read?.card.ingredients.length === 0 && read.card.steps.length === 0
    const card =
      copy !== undefined && (!read || read.isDamaged || isEmpty) ? readCopy(copy) : read?.card
    if (!read || read.isDamaged) {
      const fault = read ? 'is damaged in the export' : 'is not in the export'
      const result = copy === undefined ? '' : ', so the copy in the post was used'
      this.context.note(`Recipe ${id} ${fault}${result}. Compare it with the old site.`)
    }
    if (!card) return null
    this.found.set(id, { card, item })
    return `<hr data-card="${id}">`
  }

  /** Marks the cards that the plugin has copied into the post as HTML. */
  markCopies(html: string): string {
    return html.replace(COPY, (_, id: string, copy: string) => this.mark(id, copy) ?? '')
  }

  private readonly convert = (html: string): string[] =>
    convertHtml(html, this.context, INLINE_SHORTCODES)

  /** Puts the cards at their marks. One within a list, quotation or table comes after that. */
  place(
    blocks: string[],
    post: Item,
  ): { body: string[]; recipe: Record<string, unknown> | null; recipeIds: string[] } {
    const { context, convert, found } = this
    const body: string[] = []
    const recipeIds: string[] = []
    let recipe: Record<string, unknown> | null = null
    /** Where a card's last list ends, if no heading of its own follows that. */
    const openEnds: number[] = []
    const add = (prose: string[]) => body.push(...(found.size > 0 ? prose.map(besideCard) : prose))

    for (const block of blocks) {
      const ids = [...block.matchAll(MARK)].map(([, id = '']) => id)
      const rest =
        ids.length > 0
          ? block
              .replace(MARK, '')
              .replace(/\n+(?=\n<\/)/g, '')
              .trim()
          : block
      if (rest) add([rest])
      for (const id of ids) {
        const { card, item } = found.get(id) ?? {}
        if (!card) continue
        const isFirst = recipe === null
        const written: WrittenRecipe = isFirst
          ? writeRecipe(card, context, convert)
          : writeFurtherRecipe(card, convert)
        recipe ??= written.fields
        if (!isFirst || card.title.toLowerCase() !== htmlToText(post.title).toLowerCase())
          add(convert(`<h2>${escapeHtml(card.title)}</h2>`))
        body.push(...written.blocks)
        if (written.isOpen) openEnds.unshift(body.length)
        if (item) recipeIds.push(id)
        if (!isFirst)
          context.note(
            'This post has several recipes. They scale together, from the servings of the first.',
          )
      }
    }
    for (const end of openEnds) if (joinsList(body.slice(end))) body.splice(end, 0, '## Notes')
    return { body, recipe, recipeIds }
  }
}

/** Whether blocks would be read as more of the list before them. */
function joinsList(blocks: string[]): boolean {
  const [first] = blocks
  if (first === undefined || /^## (Equipment|Ingredients)$/.test(first)) return false
  const text = blocks.find((block) => !block.startsWith('#')) ?? ''
  return !first.startsWith('## ') || /^(\d|\W*step)/i.test(text)
}
