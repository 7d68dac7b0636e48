import type { Token } from 'markdown-it'
import { changed } from '../../formats/markdown/markdown.js'
import { plainText } from '../../formats/markdown/plain-text.js'
import type { RecipeFields } from '../front-matter/recipe-fields.js'
import { meaningOf, type OwnHeadings } from '../structure/outline/headings.js'
import { headingTokens, textToken } from '../structure/tokens/made-tokens.js'
import { blocksOf, isHeading, runsOf } from '../structure/tokens/units.js'

type Block = [Token, ...Token[]]

const ADVICE = /^(tip|hint|important|warning|caution|attention|danger|error|question|faq)$/

const isCallout = ([{ type }]: Block): boolean => type === 'callout_open'
const isList = ({ type }: Token): boolean => /^(\w+_list|table)_open$/.test(type)

/** A callout's title, if the author gave it one, and what it holds, one level further out. */
function partsOf(callout: Token[]): { title: Token[] | null; content: Token[] } {
  const hasTitle = callout[1]?.type === 'callout_title_open'
  const content = callout
    .slice(hasTitle ? 4 : 1, -1)
    .map((token) => changed(token, { level: token.level - 1 }))
  return { title: hasTitle ? (callout[2]?.children ?? null) : null, content }
}

/**
 * A callout is an aside, unless the recipe itself is in it: it is named Ingredients or Steps, holds
 * such a heading, or is all that stands under one. Then it gives way.
 */
export function openCallouts(
  tokens: Token[],
  stated: Pick<RecipeFields, 'ingredients' | 'steps'>,
  own: OwnHeadings = {},
): Token[] {
  if (!tokens.some(({ type }) => type === 'callout_open')) return tokens
  function topicOf(text: string): string | undefined {
    const { topic, exact } = meaningOf(text, own) ?? {}
    return exact && (topic === 'ingredients' || topic === 'steps') ? topic : undefined
  }
  const isLabel = (block: Block) => isHeading(block) || block[0].type === 'paragraph_open'
  const blocks = blocksOf(tokens)
  const present = new Set(blocks.filter(isLabel).map((it) => topicOf(plainText(it))))
  if (stated.ingredients.length > 0) present.add('ingredients')
  if (stated.steps.length > 0) present.add('steps')
  const isMissing = (text: string) => !!topicOf(text) && !present.has(topicOf(text))

  function opened(callout: Block, isAlone: boolean, tag: string): Token[] {
    const { title, content } = partsOf(callout)
    const kind = callout[0].info
    const name = title ?? [textToken(kind.replace(/^./, (letter) => letter.toUpperCase()))]
    if (isMissing(plainText(name))) return [...headingTokens(name), ...content]
    const holdsRecipe = content.some((token, at) => {
      const isName = token.type === 'heading_open' || token.type === 'callout_title_open'
      return isName && isMissing(plainText(content.slice(at, at + 3)))
    })
    const isGroup = isAlone && !ADVICE.test(kind) && content.some(isList)
    if (!holdsRecipe && !isGroup) return callout
    const inside = blocksOf(content).flatMap((it) =>
      isCallout(it) ? opened(it, isAlone, tag) : it,
    )
    return [...(title ? headingTokens(title, isGroup ? tag : 'h2') : []), ...inside]
  }

  return runsOf(blocks, (_, next) => !isHeading(next)).flatMap((section) => {
    const [heading, ...rest] = section
    const topic = isHeading(heading) && topicOf(plainText(heading))
    const isOwn = ([first]: Block) => isList(first) || (topic === 'steps' && first.tag === 'p')
    const isAlone = !!topic && !rest.some(isOwn)
    const tag = `h${Math.min(6, Number(heading[0].tag.slice(1)) + 1)}`
    return section.flatMap((block) => (isCallout(block) ? opened(block, isAlone, tag) : block))
  })
}
