import { escapeHtml } from '../../common/escape.js'
import { listItem, quote } from '../markdown/blocks.js'
import type { Convert } from '../markdown/convert.js'
import { asProse, besideCard, topicsOf, withoutFacts } from './as-prose.js'
import type { Fact, Group, Line, Recipe } from './model.js'

function listOf(lines: Line[], isNumbered: boolean, convert: Convert): string[] {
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

export function factList(facts: Fact[], convert: Convert): string[] {
  const items = facts
    .filter((fact) => fact.every(Boolean))
    .map((fact) => `<li>${escapeHtml(fact.join(': '))}</li>`)
  return convert(`<ul>${items.join('')}</ul>`)
}

/** A recipe's lists and notes as blocks, and whether what follows would join its last list. */
export function bodyOf(
  { equipment = [], ingredients, steps, video = '', notes = '' }: Recipe,
  nutrition: Fact[],
  convert: Convert,
): { blocks: string[]; isOpen: boolean } {
  const after = [
    ...section('Video', convert(video).map(besideCard)),
    ...section('Notes', convert(notes).map(besideCard).map(withoutFacts)),
    ...section('Nutrition', factList(nutrition, convert)),
  ]
  const blocks = [
    ...section('Equipment', groupsOf(equipment, 'other', convert)),
    ...section('Ingredients', groupsOf(ingredients, 'ingredients', convert)),
    ...section('Instructions', groupsOf(steps, 'steps', convert)),
    ...after,
  ]
  return { blocks, isOpen: after.length === 0 && blocks.length > 0 }
}
