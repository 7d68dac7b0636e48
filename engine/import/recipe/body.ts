import { listItem, quote } from '../markdown/blocks.js'
import { asProse, besideCard, topicsOf } from './as-prose.js'
import type { Card, Group } from '../wordpress/plugins/wprm/recipe.js'

type Convert = (html: string) => string[]

function listOf(lines: Group['lines'], isNumbered: boolean, convert: Convert): string[] {
  const blocks: string[] = []
  let count = 0
  let isOpen = false
  for (const { html, isTip } of lines) {
    const content = convert(html)
    if (content.length === 0) continue
    if (isTip) blocks.push(...quote(content))
    else {
      const item = listItem(isNumbered ? `${++count}.` : '-', content)
      blocks.push(isOpen ? `${blocks.pop()}\n${item}` : item)
    }
    isOpen = !isTip
  }
  return blocks
}

function groupsOf(groups: Group[], topic: string, convert: Convert): string[] {
  return groups.flatMap(({ name, lines }) => {
    // A group named "Storage" would end the steps, were it a heading.
    const heading = convert(`<h3>${name}</h3>`).map((block) =>
      topicsOf(block).some((other) => other !== topic) ? asProse(block) : block,
    )
    return [...heading, ...listOf(lines, topic === 'steps', convert)]
  })
}

const section = (heading: string, blocks: string[]): string[] =>
  blocks.length > 0 ? [`## ${heading}`, ...blocks] : []

/** A card's lists and notes as blocks, and whether what follows would join its last list. */
export function writeCard(
  card: Card,
  nutrition: string[],
  convert: Convert,
): { blocks: string[]; isOpen: boolean } {
  const after = [
    ...section('Video', convert(card.video).map(besideCard)),
    ...section('Notes', convert(card.notes).map(besideCard)),
    ...section('Nutrition', nutrition),
  ]
  const blocks = [
    ...section('Equipment', groupsOf(card.equipment, 'other', convert)),
    ...section('Ingredients', groupsOf(card.ingredients, 'ingredients', convert)),
    ...section('Instructions', groupsOf(card.steps, 'steps', convert)),
    ...after,
  ]
  return { blocks, isOpen: after.length === 0 && blocks.length > 0 }
}
