import { serialize } from 'parse5'
import {
  attribute,
  descendants,
  type Element,
  element,
  isElement,
  type Node,
  parse,
} from '../../../markdown/tree.js'
import { htmlToText } from '../../../markdown/text.js'
import type { Group, Recipe } from '../../../recipe/model.js'

export const COPY =
  /<!--\s*WPRM Recipe (\d+)\s*-->((?:(?!<!--\s*WPRM Recipe)[^])*?)<!--\s*End WPRM Recipe\s*-->/g

function groupsOf(nodes: Node[], groups: Group[] = [{ name: '', lines: [] }]): Group[] {
  for (const node of nodes.filter(isElement)) {
    if (/^h\d$/.test(node.tagName)) groups.push({ name: serialize(node), lines: [] })
    else if (/^(li|p)$/.test(node.tagName)) groups.at(-1)?.lines.push({ html: serialize(node) })
    else groupsOf(node.childNodes, groups)
  }
  return groups
}

/** The card in the plain HTML copy that the plugin leaves in a post. */
export function readCopy(html: string): Recipe {
  const root = element('div', parse(html))
  const all = descendants([root])

  function take(part: string): Element {
    const found = all.find((node) =>
      attribute(node, 'class').split(' ').includes(`wprm-fallback-recipe-${part}`),
    )
    const taken = element('div', found?.childNodes)
    if (found) found.childNodes = []
    return taken
  }

  return {
    title: htmlToText(serialize(take('name'))),
    summary: serialize(take('summary')),
    equipment: groupsOf([take('equipment')]),
    ingredients: groupsOf([take('ingredients')]),
    steps: groupsOf([take('instructions')]),
    // Whatever else it holds.
    notes: serialize(root),
  }
}
