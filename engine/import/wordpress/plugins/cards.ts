import { escapeHtml } from '../../../common/escape.js'
import { convertHtml } from '../content/convert-html.js'
import { CARD } from '../../markdown/raw.js'
import type { Handler } from '../content/shortcode-syntax.js'
import { pictureHtml } from '../content/shortcodes.js'
import { htmlToText } from '../../markdown/text.js'
import type { Item, PostContext } from '../wxr/item.js'
import { besideCard } from '../../recipe/as-prose.js'
import { type Card, metaOf, readCard } from './wprm/recipe.js'
import { readCopy } from './wprm/copy.js'
import { factLines, fieldsOf, nutritionOf } from './wprm/facts.js'
import { INLINE_SHORTCODES } from './wprm/shortcodes.js'
import { writeCard } from '../../recipe/body.js'

const COPY =
  /<!--\s*WPRM Recipe (\d+)\s*-->((?:(?!<!--\s*WPRM Recipe)[^])*?)<!--\s*End WPRM Recipe\s*-->/g
const MARK = new RegExp(`${CARD}(\\d+)${CARD}`, 'g')

const listHtml = (lines: string[]): string =>
  `<ul>${lines.map((line) => `<li>${escapeHtml(line)}</li>`).join('')}</ul>`
const isSame = (a: string, b: string): boolean =>
  htmlToText(a).toLowerCase() === htmlToText(b).toLowerCase()

/** The recipe cards of one post. Their places are marked in its HTML, and filled in its Markdown. */
export class Cards {
  private readonly found = new Map<string, { card: Card; item: Item | undefined }>()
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
        const summary = convert(card.summary)
        recipe ??= item ? fieldsOf(item, context) : {}
        if (isFirst && summary.length === 1 && !/^[-<#>\d`|]|!\[|\n/.test(summary[0] ?? '')) {
          recipe.description = summary.pop()
        }
        if (!isFirst || !isSame(card.name, post.title)) add(convert(`<h2>${card.name}</h2>`))
        const picture = !isFirst && item && context.attachment(metaOf(item, '_thumbnail_id'))
        if (picture) add(convert(pictureHtml(picture)))
        add([...summary, ...convert(listHtml(item ? factLines(item, isFirst) : []))])
        const nutrition = item && !isFirst ? nutritionOf(item).map((pair) => pair.join(': ')) : []
        const written = writeCard(card, convert(listHtml(nutrition)), convert)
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
