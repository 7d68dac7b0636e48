import type { Block, Item } from '../../recipe.js'
import { runsOf, type Unit } from '../tokens/units.js'
import { itemOf, proseHtml } from './render.js'
import { withoutTypedMarks } from './typed-marks.js'

/** Units with the role that they play in a list of ingredients or steps. */
export interface Part {
  role: 'prose' | 'name' | 'item'
  units: [Unit, ...Unit[]]
}

export const part = (role: Part['role'], unit: Unit): Part => ({ role, units: [unit] })

function together(before: Part, next: Part): boolean {
  if (before.role !== next.role || next.role === 'name') return false
  const [[a], [b]] = [before.units, next.units]
  return next.role === 'prose' || a.parent === b.parent || (a.type === 'line' && b.type === 'line')
}

export function toBlocks(parts: Part[], kind: 'ingredients' | 'steps'): Block[] {
  const blocks = runsOf(parts, together).map((run): Block => {
    const [{ role, units }] = run
    if (role === 'prose')
      return { type: 'prose', html: proseHtml(run.flatMap((each) => each.units)) }
    if (role === 'name') return { type: 'heading', ...itemOf(units) }
    const [{ type, number }] = units
    const style = type === 'line' ? 'plain' : number === undefined ? 'bullets' : 'numbers'
    return { type: 'list', style, start: number ?? 1, items: run.map((each) => itemOf(each.units)) }
  })
  return withoutTypedMarks(blocks, kind)
}

export const itemsIn = (blocks: Block[]): Item[] =>
  blocks.flatMap((block) => (block.type === 'list' ? block.items : []))
