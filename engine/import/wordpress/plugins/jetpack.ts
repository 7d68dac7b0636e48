import { escapeHtml } from '../../../common/escape.js'
import { readRating } from '../../../content/front-matter/rating.js'
import { meaningOf } from '../../../content/structure/outline/headings.js'
import { htmlToText } from '../../markdown/text.js'
import {
  attribute,
  childrenOf,
  descendants,
  isElement,
  type Node,
  parse,
  textOf,
} from '../../markdown/tree.js'
import type { Recipe } from '../../recipe/model.js'
import type { Handler } from '../content/shortcode-syntax.js'
import type { PostContext } from '../wxr/item.js'
import { uploadOf } from './parts.js'
import type { Plugin } from './plugin.js'
import { htmlOf, typedGroups, withLists } from './typed-lists.js'

/** The class of a block within the recipe. Shortcodes get the same. */
const PART = /(?:^| )wp-block-jetpack-recipe-(hero|details|ingredients-list|steps|notes)(?: |$)/

const partOf = (node: Node): string | undefined =>
  isElement(node) ? PART.exec(attribute(node, 'class'))?.[1] : undefined
const isHeading = (node: Node | undefined): node is Node => /^h\d$/.test(node?.nodeName ?? '')
const isBlank = (node: Node): boolean => !isElement(node) && !textOf(node).trim()

/** The parts and what lies between them, out of any columns and groups. */
const flatten = (nodes: Node[]): Node[] =>
  nodes.flatMap((node) =>
    !partOf(node) && descendants(childrenOf(node)).some(partOf) ? flatten(childrenOf(node)) : node,
  )

function readParts(html: string, hasTitle: boolean): Recipe {
  const recipe: Recipe = { title: '', ingredients: [], steps: [] }
  const [summary, notes]: [Node[], Node[]] = [[], []]
  let loose = summary
  for (const node of flatten(parse(html))) {
    const [part, inside] = [partOf(node), childrenOf(node)]
    const pictures = descendants(inside).flatMap((it) =>
      it.tagName === 'img' ? attribute(it, 'src') : [],
    )
    const value = (name: string): string => {
      const found = descendants(inside).find((it) => attribute(it, 'itemprop') === name)
      return found ? textOf(found).trim() : ''
    }
    if (part === 'details') {
      recipe.prepTime = value('prepTime')
      recipe.cookTime = value('cookTime')
      recipe.servings = value('recipeYield')
    } else if (part === 'ingredients-list' || part === 'steps') {
      const kind = part === 'steps' ? part : 'ingredients'
      const at = loose.findLastIndex((it) => !isBlank(it))
      const above = isHeading(loose[at]) ? loose.splice(at) : []
      const named = flatten([...above, ...inside]).filter(
        (it) => !isHeading(it) || !meaningOf(textOf(it))?.exact,
      )
      recipe[kind].push(...typedGroups(named, kind))
      loose = notes
    } else if (part === 'hero' && pictures.length === 1 && !textOf(node).trim()) {
      recipe.image = pictures[0]
    } else if (part === 'notes') notes.push(node)
    else if (hasTitle && !recipe.title && loose === summary && isHeading(node)) {
      recipe.title = textOf(node).trim()
    } else if (node.nodeName !== 'hr') loose.push(node)
  }
  return { ...recipe, summary: htmlOf(summary), notes: htmlOf(notes) }
}

const addressOf = (image: string, context: PostContext): string =>
  /^\d+$/.test(image) ? (uploadOf(image, context)?.url ?? '') : image

/** Such a shortcode also works on its own, so it makes a heading and a list. */
const section =
  (part: string, usual: string): Handler =>
  ({ attributes, content }) => {
    const title = attributes.get('title')?.replace(/^false$/, '') || usual
    const heading = title && `<h3>${escapeHtml(title)}</h3>`
    return `<div class="wp-block-jetpack-recipe-${part}">${heading}${withLists(content)}</div>`
  }

export const jetpack: Plugin = (context, mark) => ({
  blocks: {
    'jetpack/recipe'({ content, expand }) {
      const { summary = '', notes = '', ...recipe } = readParts(content, true)
      return mark({ ...recipe, summary: expand(summary), notes: expand(notes) })
    },
  },
  shortcodes: {
    recipe({ attributes, content }) {
      if (!content && !attributes.has('title')) return null
      const stated = (name: string): string => htmlToText(escapeHtml(attributes.get(name) ?? ''))
      const parts = readParts(content, false)
      const isStars = readRating(stated('rating'), 5) !== null
      return mark({
        ...parts,
        title: stated('title'),
        summary: `${escapeHtml(stated('description'))}\n\n${parts.summary}`,
        image: addressOf(stated('image'), context),
        servings: stated('servings'),
        prepTime: stated('preptime'),
        cookTime: stated('cooktime'),
        totalTime: stated('time'),
        difficulty: stated('difficulty'),
        source: stated('source'),
        sourceUrl: stated('sourceurl'),
        ...(isStars ? { rating: stated('rating') } : { facts: [['Rating', stated('rating')]] }),
      })
    },
    'recipe-ingredients': section('ingredients-list', 'Ingredients'),
    'recipe-directions': section('steps', 'Directions'),
    'recipe-notes': section('notes', ''),
    'recipe-nutrition': section('notes', 'Nutrition'),
    'recipe-image'({ attributes }) {
      const image = attributes.get('0') ?? attributes.get('image') ?? ''
      return `<p><img src="${escapeHtml(addressOf(image, context))}" alt=""></p>`
    },
  },
})
