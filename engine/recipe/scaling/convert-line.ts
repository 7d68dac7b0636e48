// Which quantities of a line are converted.
import type { Group } from './amounts.js'
import { convertEdits, isForeign } from './convert.js'
import { cuesIn, lastClause } from './cues.js'
import type { Edit } from './edits.js'
import type { Quantity } from './quantities.js'
import { isMeasure, type System } from './units.js'

/** A line that has been through `plainLine`, and how it is to be written. */
export interface Job {
  line: string
  factor: number
  comma: boolean
  language?: string
}

/** The groups that need no converting, since their part of the line is already in `system`. */
function givenIn({ line, language }: Job, groups: Group[], system: System): Set<Group> {
  const { addition, sum } = cuesIn(language)
  const parts: Group[][] = []
  let end = 0
  for (const group of groups.filter(({ head }) => isMeasure(head.unit))) {
    const between = line.slice(end, group.head.low.start)
    const part = parts.at(-1)
    // "1 cup plus 2 tbsp" is one amount, and a bracket restates the amount before it.
    const adds = addition.test(lastClause(between)) && !sum.test(between)
    if (part && !adds) part.push(group)
    else parts.push([group])
    end = group.end
  }
  const given = ({ quantities }: Group): boolean =>
    quantities.some((q) => q.unit?.system === system)
  return new Set(parts.filter((part) => part.some(given)).flat())
}

/** Whether the second half of "1 cup (8 fl oz)" would only repeat the first when converted. */
function restates(line: string, { head, quantities }: Group, at: number, system: System): boolean {
  const { unit, low } = quantities[at] ?? head
  const isAside = at > 0 && /[(/] ?$/.test(line.slice(low.start - 2, low.start))
  const ratio = (low.value * (unit?.size ?? 0)) / (head.low.value * (head.unit?.size ?? 0))
  return (
    isAside &&
    Math.abs(ratio - 1) < 0.1 &&
    unit?.kind === head.unit?.kind &&
    isForeign(head.unit, system)
  )
}

const isPackSize = ({ line, language }: Job, { end }: Group, previous?: Group): boolean =>
  previous?.head.unit?.kind === 'pack' || cuesIn(language).packAfter.test(line.slice(end, end + 40))

/** The edits that scale and convert each quantity that has a measure in `system`. */
export function conversionsOf(job: Job, groups: Group[], system: System): Map<Quantity, Edit[]> {
  const given = givenIn(job, groups, system)
  const conversions = new Map<Quantity, Edit[]>()
  for (const [i, group] of groups.entries()) {
    if (!group.role) continue
    const scales = group.role === 'amount'
    const isLabel = !scales && isPackSize(job, group, groups[i - 1])
    const options = { ...job, factor: scales ? job.factor : 1, system, isLabel }
    for (const [at, quantity] of group.quantities.entries()) {
      const isSaid = given.has(group) || restates(job.line, group, at, system)
      if (isSaid && isForeign(quantity.unit, system)) continue
      const edits = convertEdits(job.line, quantity, options)
      if (edits) conversions.set(quantity, edits)
    }
  }
  return conversions
}
